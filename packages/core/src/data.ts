export type Data = Readonly<Record<string, unknown>>;

export type Entry = readonly [key: string, value: unknown];

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

/** An object such as `keyframes()` gives, which stands for its text. */
export function isStringLike(value: unknown): boolean {
  return isData(value) && Object.hasOwn(value, 'toString');
}

export function isBlock(value: unknown): value is Data {
  return isData(value) && !isStringLike(value);
}

/** The values that stand for "nothing here", so that `on && value` works anywhere in a sheet. */
export function isSkipped(value: unknown): value is undefined | null | false {
  return value == null || value === false;
}

/** An object's entries in written order, without the skipped ones. */
export function entriesOf(data: Data): Entry[] {
  return Object.entries(data).filter(([, value]) => !isSkipped(value));
}

/** An object of entries. The parser ignores spaces after a key, so they keep repeated ones apart. */
export function toBlock(entries: readonly Entry[]): Data {
  const block: Record<string, unknown> = Object.create(null);
  for (const entry of entries) {
    let key = entry[0];
    while (key in block) key += ' ';
    block[key] = entry[1];
  }
  return block;
}

const CACHE_LIMIT = 2000;

/** Fills a cache on demand. User data supplies the keys, so a full cache starts again. */
export function cached<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    cache.set(key, (value = create(key)));
  }
  return value;
}

/** Keeps what a key and its value came to, with the same bound on both levels. */
export function remember<Result>(
  cache: Map<string, Map<unknown, Result>>,
  key: string,
  value: unknown,
  result: Result,
): void {
  cached(
    cached(cache, key, () => new Map()),
    value,
    () => result,
  );
}

/** A node of a tree whose keys are held weakly. */
export interface Trail<Key extends object> {
  /** The keys on the way from the root. */
  readonly trail: readonly Key[];
  branches?: WeakMap<Key, this> | undefined;
}

/** Steps down such a tree. A new node starts with only its `trail`. */
export function childOf<Key extends object, Node extends Trail<Key>>(node: Node, key: Key): Node {
  const branches = (node.branches ??= new WeakMap());
  let child = branches.get(key);
  if (!child) branches.set(key, (child = { trail: [...node.trail, key] } as unknown as Node));
  return child;
}
