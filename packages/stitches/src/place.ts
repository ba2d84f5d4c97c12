import { DEV, MAX_SELECTORS, type Path, refuse } from '@atomsheet/core/common';
import { print, readTokens, splitList, trim } from '@atomsheet/core/syntax';
import { type Config, ownValue } from './config';
import { withoutRanges } from './ranges';

/** Where some declarations stand. It keeps what was read in it, since styles repeat themselves. */
export interface Place<Item> {
  readonly path: Path;
  readonly conditions: readonly string[];
  /** In a component, `&` is its class. */
  readonly selectors: readonly string[];
  readonly nested: Map<string, Place<Item>>;
  /** What each key and value, as written, came to. */
  readonly declared: Map<string, Map<unknown, readonly Item[]>>;
}

export function createPlace<Item>(
  path: Path,
  selectors: readonly string[],
  conditions: readonly string[] = [],
): Place<Item> {
  return { path, conditions, selectors, nested: new Map(), declared: new Map() };
}

/** Checks an at-rule, and writes out a named or a range query. */
export function readAtRule(key: string, { media }: Config, path: Path): string {
  const named = ownValue(media, key.slice(1));
  return print(
    readTokens(withoutRanges(named === undefined ? key : `@media ${named}`), 'query', path),
  );
}

function nest(parents: readonly string[], key: string, path: Path): string[] {
  const branches = splitList(readTokens(key, 'selector', path)).map((tokens) =>
    print(trim(tokens)),
  );
  if (!parents.length) return branches;
  if (branches.length * parents.length > MAX_SELECTORS) {
    refuse('selector', key, path, DEV && `Its lists multiply past ${MAX_SELECTORS}. Use :is().`);
  }

  return parents.flatMap((parent) =>
    branches.map((branch) => {
      const pieces = branch.split('&');
      if (pieces.length === 1) return `${parent} ${branch}`;
      return pieces.join(pieces.length > 2 && /[ +>~]/.test(parent) ? `:is(${parent})` : parent);
    }),
  );
}

/** The place of a selector or an at-rule inside another. */
export function nestPlace<Item>(place: Place<Item>, key: string, config: Config): Place<Item> {
  const { path, conditions, selectors } = place;
  return key[0] === '@'
    ? createPlace([...path, key], selectors, [...conditions, readAtRule(key, config, path)])
    : createPlace([...path, key], nest(selectors, key, path), conditions);
}
