import { type Data, type Entry, isData, isSkipped } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { MAX_DEPTH, MAX_ELEMENT_LENGTH, MAX_ENTRIES } from '../limits';
import type { Declaration } from '../model/declaration';
import { adviceForObject } from './advice';
import { TAKES_NO_OBJECT, variableName } from './declaration';
import { declare, nestScope, type Scope } from './scope';
import type { MarkerOf } from './selector';
import { warnIfNoElement, warnIfRejected } from './warnings';

/**
 * Rewrites a block into plain sheet syntax, as a design system does for its tokens and utils. The
 * result is a list, since a key may then occur twice.
 */
export type Expand = (block: Data, path: Path) => readonly Entry[];

/** What all the blocks of one element share while they are read. */
export interface ElementContext {
  readonly markerOf: MarkerOf;
  readonly expand?: Expand | undefined;
  /** Whether declarations stay where they stand among the nested blocks. */
  readonly isWritten?: boolean | undefined;
  /** Gets the cascade layers that are mentioned. */
  readonly layers?: Set<string>;
  /** The entries and the characters of CSS so far. */
  count: number;
  length: number;
}

export function expectData(value: unknown, path: Path): Data {
  return isData(value) ? value : refuse('block', value, path, DEV && 'Use an object.');
}

/** Counts towards the limits of an element. */
export function spend(
  context: ElementContext,
  count: number,
  length: number,
  key: string,
  path: Path,
): void {
  context.count += count;
  context.length += length;
  const isTooDeep = path.length > MAX_DEPTH;
  if (isTooDeep || context.count > MAX_ENTRIES || context.length > MAX_ELEMENT_LENGTH) {
    refuse(
      'block',
      key,
      path.slice(0, 4),
      DEV &&
        (isTooDeep
          ? `It contains itself, or nests more than ${MAX_DEPTH} deep. Break the cycle.`
          : `The element has more than ${MAX_ENTRIES} declarations, or ${MAX_ELEMENT_LENGTH} characters of CSS. Split it.`),
    );
  }
}

/** Unlike `Object.entries`, this has the keys that a block inherits. */
function listEntries(block: Data): Entry[] {
  const entries: Entry[] = [];
  for (const key in block) entries.push([key, block[key]]);
  return entries;
}

/**
 * Flattens a block into declarations: its own first, then those of its nested blocks. The caller
 * reads the keys in `reserved` itself.
 */
export function parseBlock(
  input: Data,
  scope: Scope,
  path: Path,
  context: ElementContext,
  reserved?: RegExp,
): Declaration[] {
  const own: Declaration[] = [];
  const nested: Declaration[] = context.isWritten ? own : [];
  const entries = context.expand?.(input, path) ?? listEntries(input);
  const fallbacks = entries.find(([key]) => key === '@fallbacks')?.[1] as Data | undefined;

  function add(key: string, value: unknown): void {
    const declarations = declare(scope, key, value, path);
    for (const declaration of declarations) {
      spend(context, 0, declaration.slot.length + declaration.text.length, key, path);
      own.push(declaration);
    }
    if (DEV && declarations[0]) warnIfRejected(declarations[0], path);
  }

  function addFromGroup(key: string, value: unknown): void {
    spend(context, scope.selectors.length, 0, key, path);
    add(key, value);
  }

  for (const [key, value] of entries) {
    spend(context, scope.selectors.length, 0, key, path);
    if (isSkipped(value) || reserved?.test(key)) continue;
    if (key[0] !== '@' && !isData(value)) {
      add(key, fallbacks ? [fallbacks[key], value] : value);
      continue;
    }

    const inner = path.concat(key);
    const group = expectData(value, inner);
    if (/^@(media|supports|container|selectors)$/.test(key)) {
      for (const name in group) {
        const entry = { [key === '@selectors' ? name : `${key} ${name}`]: group[name] };
        // A group adds nothing to the path, unless it may contain itself.
        nested.push(...parseBlock(entry, scope, name === key ? inner : path, context));
      }
    } else if (key === '@variables') {
      for (const name in group) addFromGroup(variableName(name), group[name]);
    } else if (key === '@fallbacks') {
      const declared = new Set(entries.map(([name, own]) => !isSkipped(own) && name));
      for (const name in group) if (!declared.has(name)) addFromGroup(name, group[name]);
    } else {
      if (TAKES_NO_OBJECT.test(key)) refuse('value', key, inner, DEV && adviceForObject(key));
      const innerScope = nestScope(scope, key, path, context.markerOf);
      spend(context, 0, innerScope.length, key, path);
      if (DEV) warnIfNoElement(key, path);
      if (innerScope.layer) context.layers?.add(innerScope.layer);
      nested.push(...parseBlock(group, innerScope, inner, context));
    }
  }
  return nested === own ? own : own.concat(nested);
}
