import {
  abridge,
  type Data,
  type Entry,
  hash,
  MAX_ENTRIES,
  MAX_SELECTORS,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import { footprintOf } from '@atomsheet/core/internal';
import { WEIGHTS } from '@atomsheet/core/model';
import { ELEMENT_SCOPE, nestScope, propertyName, type Source } from '@atomsheet/core/parser';
import { BlockBuilder, isBlock } from '../builder';
import { addBlock } from '../fill';
import { checkAt, TextError } from '../position';
import { inheritCompositions } from './composes';
import type { FileContents } from './contents';
import { keyOfSelector, type Locals } from './keys';
import { isVariant, type Placement, selectorOfPlacement } from './placements';

/** An element while its rules are added. */
interface Draft {
  readonly builder: BlockBuilder;
  count: number;
  /** The property families of its nested blocks that tie with its own declarations. */
  families: number;
  /** The same, of the top-level rules before the one at hand. */
  earlierFamilies: number;
  rule: number;
}

const EVERY_FAMILY = ~0;

function blockOf(entries: readonly Entry[]): Data {
  const builder = new BlockBuilder();
  for (const [key, value] of entries) {
    if (isBlock(value)) builder.nest(key, value);
    else builder.declare(key, value);
  }
  return builder.build();
}

function under(keys: readonly string[], block: Data): Data {
  return keys.reduceRight((inner, key) => {
    const builder = new BlockBuilder();
    addBlock(builder, key, inner);
    return builder.build();
  }, block);
}

/** The keys between a piece's conditions and its declarations. */
function keysOf({ key, piece: { scoped } }: Placement, locals: Locals): string[] {
  if (!scoped) return key === '&' ? [] : [key];
  const spell = (tokens: Source): string => keyOfSelector(tokens, locals);
  return [`@scope (${key}) ${spell(scoped.limit)}`, ...scoped.heads.map(spell)];
}

/** Refuses here, with a place, what the parser would refuse once the sheet is rendered. */
function checkKeys({ piece, element }: Placement, keys: readonly string[], locals: Locals): void {
  const { conditions, entries, offset } = piece;
  const markerOf = (name: string): string =>
    locals.names.has(name)
      ? `ref-${hash(name)}`
      : refuse('element', name, [], suggest(name, locals.names));
  // A key of one word is a system's condition, which is not known yet.
  const known = keys.filter((key) => key[0] !== '@' || key.includes(' '));
  checkAt(offset, () =>
    known.reduce((outer, key) => nestScope(outer, key, [element], markerOf), ELEMENT_SCOPE),
  );
  const isNested = keys.length > 0 || !conditions.every(isVariant);
  const misplaced = entries.find(
    ([key]) => (key === '@defaults' && conditions.length) || (key[0] === '@' && isNested),
  );
  if (misplaced)
    throw new TextError(`Put "${misplaced[0]}" directly in a rule for one class.`, offset);
}

/** Builds the elements of a file, in the order in which it first names them. */
export function buildElements(
  placements: readonly Placement[],
  locals: Locals,
  contents: FileContents,
): Record<string, Data> {
  const { settings, layers } = contents;
  const drafts = new Map<string, Draft>();

  function draftOf(name: string): Draft {
    if (!drafts.has(name)) {
      drafts.set(name, {
        builder: new BlockBuilder(),
        count: 0,
        families: 0,
        earlierFamilies: 0,
        rule: 0,
      });
    }
    return drafts.get(name)!;
  }

  /** What a util sets is not known here. */
  const familiesOf = (entries: readonly Entry[]): number =>
    entries.reduce(
      (bits, [key]) =>
        bits | (settings.system ? EVERY_FAMILY : footprintOf(propertyName(key)).families),
      0,
    );

  /** Whether declarations must become a nested block, to stay after one of an earlier rule. */
  function followsNested(
    draft: Draft,
    placement: Placement,
    declarations: readonly Entry[],
  ): boolean {
    const { conditions, rule, scoped } = placement.piece;
    if (rule !== draft.rule) [draft.rule, draft.earlierFamilies] = [rule, draft.families];
    const families = familiesOf(declarations);
    const isOwn = placement.key === '&' && !scoped && conditions.every(isVariant);
    const isLate = isOwn && !!(families & draft.earlierFamilies);
    const { specificity, reach, box } = selectorOfPlacement(placement);
    if (isLate || (!isOwn && specificity === WEIGHTS.class && reach.self && !box))
      draft.families |= families;
    return isLate;
  }

  function add(placement: Placement): void {
    const { conditions, entries, position, offset } = placement.piece;
    const draft = draftOf(placement.element);
    const keys = checkAt(offset, () => keysOf(placement, locals));
    checkKeys(placement, keys, locals);
    if (!entries.length && keys.length && !conditions.some(isVariant)) return;
    draft.count += entries.length + conditions.length + keys.length + (settings.order ? 1 : 0);
    if (draft.count > MAX_ENTRIES) {
      throw new TextError(
        `"${abridge(placement.element)}" has more than ${MAX_ENTRIES} declarations and blocks. Split it.`,
        offset,
      );
    }

    const include = (path: readonly string[], some: readonly Entry[]): void =>
      checkAt(offset, () => draft.builder.include(under(path, blockOf(some))));
    const declarations = entries.filter(([key]) => key[0] !== '@');
    if (!settings.order && !followsNested(draft, placement, declarations)) {
      return include([...conditions, ...keys], entries);
    }
    const variants = conditions.filter(isVariant);
    const others = conditions.filter((condition) => !isVariant(condition));
    const own = entries.filter(([key]) => key[0] === '@');
    if (own.length || !declarations.length) include(variants, own);
    const place = settings.order ? `@rule ${position}` : '&';
    if (declarations.length) include([...variants, place, ...others, ...keys], declarations);
  }

  placements.forEach(add);
  for (const name of locals.names) draftOf(name);
  for (const { element, name, origin } of inheritCompositions(contents, locals)) {
    if (origin === 'global') draftOf(element).builder.declare('@class', name);
  }

  const elements = Object.fromEntries(
    [...drafts].map(([name, { builder }]) => [name, builder.build()]),
  );
  // The parser ranks layers as it meets them, so the first element mentions them all.
  const [first] = Object.keys(elements);
  if (first === undefined || layers.size < 2) return elements;
  if (layers.size > MAX_SELECTORS) throw new TextError(`Use at most ${MAX_SELECTORS} layers.`, 0);
  const builder = new BlockBuilder();
  for (const layer of layers) builder.nest(`@layer ${layer}`, {});
  builder.include(elements[first]);
  return { ...elements, [first]: builder.build() };
}
