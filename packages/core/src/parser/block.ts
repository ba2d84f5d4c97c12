import { type Data, entriesOf, type Entry, isData } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { parseCondition } from './condition';
import { parseBody, variableName } from './declaration';
import { MAX_DEPTH, MAX_ENTRIES } from './limits';
import type { Declaration, Selector } from './model';
import { type MarkerOf, nestSelectors, parseSelector } from './selector';

/** Lists a block's entries. A design system's own rewrites tokens, utils and named conditions. */
export type Expand = (block: Data, path: Path) => readonly Entry[];

/** What all the blocks of one element share while they are read. */
export interface ElementContext {
  readonly markerOf: MarkerOf;
  readonly expand: Expand;
  entries: number;
}

/** Where in an element a block stands. */
interface Scope {
  readonly path: Path;
  readonly conditions: readonly string[];
  /** The selectors so far, written out, for further nesting. */
  readonly sources: readonly string[];
  readonly selectors: readonly Selector[];
}

export function expectData(value: unknown, path: Path): Data {
  return isData(value) ? value : refuse('block', String(value), path, DEV && 'Use an object.');
}

/** Flattens a block into declarations: its own first, then those of its nested blocks. */
export function parseBlock(
  root: Data,
  rootPath: Path,
  context: ElementContext,
  source = '&',
): Declaration[] {
  const declarations: Declaration[] = [];

  function count({ path, selectors }: Scope): void {
    context.entries += selectors.length;
    if (context.entries > MAX_ENTRIES || path.length > MAX_DEPTH) {
      refuse(
        'block',
        path.at(-1)!,
        path.slice(0, 4),
        DEV &&
          (path.length > MAX_DEPTH
            ? `It contains itself, or nests more than ${MAX_DEPTH} deep. Break the cycle.`
            : `The element has more than ${MAX_ENTRIES} declarations. Split it.`),
      );
    }
  }

  function declare(scope: Scope, key: string, values: unknown[]): void {
    count(scope);
    const body = parseBody(key, values.flat(), scope.path);
    if (!body) return;

    const { conditions } = scope;
    for (const selector of scope.selectors) {
      declarations.push({
        conditions,
        selector,
        footprint: body.property.footprint,
        text: body.text,
        isImportant: body.isImportant,
        key: `${conditions.join('{')}{${selector.head}${selector.tail}{${body.property.name}`,
      });
    }
  }

  function withSelectors(scope: Omit<Scope, 'selectors'>): Scope {
    const { sources, path } = scope;
    return { ...scope, selectors: sources.map((s) => parseSelector(s, path, context.markerOf)) };
  }

  function nest(scope: Scope, key: string, value: unknown): void {
    const path = [...scope.path, key];
    const inner =
      key[0] === '@'
        ? { ...scope, path, conditions: [...scope.conditions, parseCondition(key, scope.path)] }
        : withSelectors({ ...scope, path, sources: nestSelectors(scope.sources, key, scope.path) });
    read(inner, expectData(value, path));
  }

  function read(scope: Scope, block: Data): void {
    count(scope);
    const entries = context.expand(block, scope.path);
    const groupAt = ([key, value]: Entry): Entry[] =>
      entriesOf(expectData(value, [...scope.path, key]));
    const fallbacks = new Map(entries.filter(([key]) => key === '@fallbacks').flatMap(groupAt));
    const nested: Entry[] = [];

    for (const entry of entries) {
      const [key, value] = entry;
      if (key === '@variables') {
        for (const [name, item] of groupAt(entry)) declare(scope, variableName(name), [item]);
      } else if (key === '@fallbacks') {
        for (const [name, item] of fallbacks) declare(scope, name, [item]);
      } else if (/^@(?:media|supports|container|selectors)$/.test(key)) {
        const prefix = key === '@selectors' ? '' : `${key} `;
        for (const [name, item] of groupAt(entry)) nested.push([prefix + name, item]);
      } else if (key[0] === '@' || isData(value)) {
        nested.push([key, value]);
      } else {
        declare(scope, key, [fallbacks.get(key), value]);
        fallbacks.delete(key);
      }
    }
    for (const [key, value] of nested) nest(scope, key, value);
  }

  read(withSelectors({ path: rootPath, conditions: [], sources: [source] }), root);
  return declarations;
}
