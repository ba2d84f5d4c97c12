import { type Data, type Entry, isData, isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_DEPTH, MAX_ENTRIES } from '../limits';
import type { Declaration } from '../model/declaration';
import { variableName } from './declaration';
import { declare, nestScope, type Scope } from './scope';
import type { MarkerOf } from './selector';

/**
 * Rewrites a block into plain sheet syntax, as a design system does for its tokens and utils. The
 * result is a list, since a key may then occur twice.
 */
export type Expand = (block: Data, path: Path) => readonly Entry[];

/** What all the blocks of one element share while they are read. */
export interface ElementContext {
  readonly markerOf: MarkerOf;
  readonly expand?: Expand | undefined;
  count: number;
}

export function expectData(value: unknown, path: Path): Data {
  return isData(value) ? value : refuse('block', value, path, DEV && 'Use an object.');
}

/** Unlike `Object.entries`, this has the keys that a block inherits. */
function listEntries(block: Data): Entry[] {
  const entries: Entry[] = [];
  for (const key in block) entries.push([key, block[key]]);
  return entries;
}

/**
 * Flattens a block into declarations: its own first, then those of its nested blocks. The caller
 * reads the keys in `reserved` itself. This is most of a cold start, so it allocates little.
 */
export function parseBlock(
  input: Data,
  scope: Scope,
  path: Path,
  context: ElementContext,
  reserved?: RegExp,
): Declaration[] {
  const declarations: Declaration[] = [];
  const nested: Declaration[] = [];
  const entries = context.expand?.(input, path) ?? listEntries(input);
  const fallbacks = entries.find(([key]) => key === '@fallbacks')?.[1] as Data | undefined;

  for (const [key, value] of entries) {
    context.count += scope.selectors.length;
    if (context.count > MAX_ENTRIES || path.length > MAX_DEPTH) {
      refuse(
        'block',
        key,
        path.slice(0, 4),
        DEV &&
          (path.length > MAX_DEPTH
            ? `It contains itself, or nests more than ${MAX_DEPTH} deep. Break the cycle.`
            : `The element has more than ${MAX_ENTRIES} declarations. Split it.`),
      );
    }

    if (isSkipped(value)) continue;
    if (key[0] !== '@' && !isData(value)) {
      declarations.push(...declare(scope, key, fallbacks ? [fallbacks[key], value] : value, path));
    } else if (!reserved?.test(key)) {
      const inner = path.concat(key);
      const group = expectData(value, inner);
      if (/^@(media|supports|container|selectors)$/.test(key)) {
        for (const name in group) {
          const entry = { [key === '@selectors' ? name : `${key} ${name}`]: group[name] };
          // A group adds nothing to the path, unless it may contain itself.
          nested.push(...parseBlock(entry, scope, name === key ? inner : path, context));
        }
      } else if (key === '@variables') {
        for (const name in group)
          declarations.push(...declare(scope, variableName(name), group[name], path));
      } else if (key === '@fallbacks') {
        for (const name in group) {
          const isDeclared = entries.some(([other, own]) => other === name && !isSkipped(own));
          if (!isDeclared) declarations.push(...declare(scope, name, group[name], path));
        }
      } else {
        nested.push(
          ...parseBlock(group, nestScope(scope, key, path, context.markerOf), inner, context),
        );
      }
    }
  }
  return declarations.concat(nested);
}
