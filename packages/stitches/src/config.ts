import { type Data, DEV, refuse } from '@atomsheet/core/common';
import { print, readTokens } from '@atomsheet/core/syntax';
import { defaultThemeMap } from './theme-map';

export type Scales = Readonly<Record<string, Data>>;

export interface Config {
  readonly prefix: string;
  readonly media: Readonly<Record<string, string>>;
  readonly theme: Scales;
  readonly themeMap: Readonly<Record<string, string>>;
  readonly utils: Readonly<Record<string, (value: unknown) => Data>>;
}

/** A prefix is a part of names in CSS and in HTML alike, so it cannot have an escape either. */
function checkPrefix(prefix: string): string {
  const name = `--${prefix}-`;
  const tokens = readTokens(name, 'prefix', []);
  if (print(tokens.slice(0, 1)) !== name || name.includes('\\')) {
    refuse('prefix', prefix, [], DEV && 'Use letters, digits, "-" and "_".');
  }
  return prefix;
}

export function readConfig(given: Partial<Config>): Config {
  return {
    prefix: checkPrefix(given.prefix ?? ''),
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
