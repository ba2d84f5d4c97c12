export type Data = Readonly<Record<string, unknown>>;

export type Entry = readonly [key: string, value: unknown];

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** The values that stand for "nothing here", so that `on && value` works anywhere in a sheet. */
export function isSkipped(value: unknown): value is undefined | null | false {
  return value == null || value === false;
}

/** An object's entries in written order, without the skipped ones. */
export function entriesOf(data: Data): Entry[] {
  return Object.entries(data).filter(([, value]) => !isSkipped(value));
}
