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

/** A block while it is read. */
interface OpenBlock {
  readonly scope: Scope;
  readonly path: Path;
  readonly context: ElementContext;
  /** Its keys, for the fallbacks to look up. */
  readonly byKey: Data;
  readonly fallbacks: Data | undefined;
  readonly own: Declaration[];
  readonly nested: Declaration[];
}

function addDeclaration(
  { scope, path, context, own }: OpenBlock,
  key: string,
  value: unknown,
): void {
  const declarations = declare(scope, key, value, path);
  const first = declarations[0];
  const length = first ? scope.length + declarations.length * (first.text.length + key.length) : 0;
  spend(context, scope.selectors.length, length, key, path);
  own.push(...declarations);
  if (DEV && first) warnIfRejected(first, path);
}

/** Adds a selector, an at-rule or one of the groups. */
function addGroup(block: OpenBlock, key: string, value: unknown): void {
  const { scope, path, context, nested } = block;
  const inner = [...path, key];
  const group = expectData(value, inner);

  if (/^@(media|supports|container|selectors)$/.test(key)) {
    for (const name in group) {
      const entry = { [key === '@selectors' ? name : `${key} ${name}`]: group[name] };
      // A group adds nothing to the path, unless it may contain itself.
      nested.push(...parseBlock(entry, scope, name === key ? inner : path, context));
    }
  } else if (key === '@variables') {
    for (const name in group) addDeclaration(block, variableName(name), group[name]);
  } else if (key === '@fallbacks') {
    for (const name in group) {
      if (isSkipped(block.byKey[name])) addDeclaration(block, name, group[name]);
    }
  } else {
    if (TAKES_NO_OBJECT.test(key)) refuse('value', key, inner, DEV && adviceForObject(key));
    const innerScope = nestScope(scope, key, path, context.markerOf);
    spend(context, 0, innerScope.length, key, path);
    if (DEV) warnIfNoElement(key, path);
    if (innerScope.layer) context.layers?.add(innerScope.layer);
    nested.push(...parseBlock(group, innerScope, inner, context));
  }
}

function addEntry(block: OpenBlock, key: string, value: unknown, reserved?: RegExp): void {
  // Most values are strings, and need no further test.
  if (key[0] !== '@' && (typeof value === 'string' || !(isData(value) || isSkipped(value)))) {
    const { fallbacks } = block;
    return addDeclaration(block, key, fallbacks ? [fallbacks[key], value] : value);
  }
  spend(block.context, block.scope.selectors.length, 0, key, block.path);
  if (!isSkipped(value) && !reserved?.test(key)) addGroup(block, key, value);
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
  const entries = context.expand?.(input, path);
  const byKey = entries ? Object.fromEntries(entries) : input;
  const own: Declaration[] = [];
  const nested = context.isWritten ? own : [];
  const fallbacks = byKey['@fallbacks'] as Data | undefined;
  const block = { scope, path, context, byKey, fallbacks, own, nested };

  if (entries) for (const [key, value] of entries) addEntry(block, key, value, reserved);
  else for (const key in input) addEntry(block, key, input[key], reserved);
  // The copy has no room to grow, which halves what a small block keeps.
  return nested === own ? own.slice() : own.concat(nested);
}
