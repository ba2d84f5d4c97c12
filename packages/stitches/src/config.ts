import type { Data } from '@atomsheet/core/common';
import { defaultThemeMap } from './theme-map';

export type Scales = Readonly<Record<string, Data>>;

export interface Config {
  readonly prefix: string;
  readonly media: Readonly<Record<string, string>>;
  readonly theme: Scales;
  readonly themeMap: Readonly<Record<string, string>>;
  readonly utils: Readonly<Record<string, (value: unknown) => Data>>;
}

export function readConfig(given: Partial<Config>): Config {
  return {
    prefix: given.prefix ?? '',
    media: given.media ?? {},
    theme: given.theme ?? {},
    themeMap: given.themeMap ?? { ...defaultThemeMap },
    utils: given.utils ?? {},
  };
}

/** A word as the start of a longer name. */
export function dashed(word: string | undefined): string {
  return word ? `${word}-` : '';
}

export function ownValue<Value>(
  table: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
