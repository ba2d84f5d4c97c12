import { MAX_CHAIN, refuseCycle, targetOf } from './aliases';
import { modifyColor, withAlpha } from './colors';
import { printFields, type Writer } from './composites';
import { objectAt } from './json';
import { type Slot, variableKey } from './naming';
import { idOf, type Report, TokenError } from './report';
import { checkType, LENGTHS } from './scales';
import { checkCss } from './text';
import type { Token, Tree } from './tree';
import { createWriter, type Referred } from './values';

/** A token of the system. One that is a part of a mixin says which. */
export interface Entry extends Slot {
  readonly css: string;
  readonly token: Token;
  readonly field?: { readonly mixin: string; readonly property: string };
}

export const referenceTo = ({ scale, name }: Slot): string => `$${scale}$${name}`;

/** Applies Primer's `alpha` and the modifiers of Tokens Studio. */
function adjustColor(css: string, { node }: Token, { write }: Writer): string {
  if (node.alpha !== undefined && node.alpha !== null)
    return withAlpha(css, write(node.alpha, 'opacities'));
  const modify = objectAt(node, '$extensions', 'studio.tokens', 'modify');
  if (!modify.type) return css;
  const amount = write(modify.value, 'numbers');
  return modifyColor(css, modify, amount, () => write(modify.color, 'colors'));
}

/** The tokens of one theme, by CSS variable. */
export function convertTree(
  tree: Tree,
  slots: ReadonlyMap<string, Slot>,
  report: Report,
): Map<string, Entry> {
  const done = new Map<Token, Entry[] | undefined>();
  const units = new Set<Token>();
  const trail: string[] = [];

  function entriesOf(token: Token): Entry[] {
    if (trail.includes(idOf(token)) || trail.length > MAX_CHAIN)
      refuseCycle([...trail, idOf(token)]);
    const entries = visit(token);
    if (entries) return entries;
    throw new TokenError(`Its alias {${idOf(token)}} names a token that has a mistake. Fix that.`);
  }

  function refer(token: Token): Referred {
    entriesOf(token);
    const slot = slots.get(idOf(token))!;
    return { scale: slot.scale, text: referenceTo(slot), hasUnit: units.has(token) };
  }

  function convertMixin(token: Token, { scale, name }: Slot, writer: Writer): Entry[] {
    const target = targetOf(token.value, tree);
    const inherited = target && !target.part.length ? entriesOf(target.token) : [];
    const fields = inherited[0]?.field
      ? inherited.map((each) => [each.field!.property, referenceTo(each)] as const)
      : [...printFields(writer.literal(token.value), writer)];
    if (!fields.length) throw new TokenError('It has no part that CSS knows. Give it a fontSize.');
    return fields.map(([property, css]) => ({
      scale,
      name: `${name}.${property}`,
      css: checkCss(css),
      token,
      field: { mixin: name, property },
    }));
  }

  function convert(token: Token, slot: Slot): Entry[] {
    if (token.type) checkType(token, tree);
    const writer = createWriter({
      tree,
      refer,
      warn: (message) => report.warn(token, message),
      noteUnit: () => units.add(token),
    });
    if (slot.scale === 'typography') return convertMixin(token, slot, writer);
    const written = writer.write(token.value, slot.scale);
    const css = slot.scale === 'colors' ? adjustColor(written, token, writer) : written;
    const isWord = slot.scale === 'other' && !Number.isFinite(Number(writer.literal(token.value)));
    if (isWord || LENGTHS.includes(slot.scale)) units.add(token);
    return [{ ...slot, css: checkCss(css), token }];
  }

  function visit(token: Token): Entry[] | undefined {
    const slot = slots.get(idOf(token));
    if (slot && !done.has(token)) {
      trail.push(idOf(token));
      const entries = report.attempt(token, () => convert(token, slot));
      done.set(token, entries);
      trail.pop();
    }
    return done.get(token);
  }

  const entries = new Map<string, Entry>();
  for (const entry of [...tree.tokens.values()].flatMap((token) => visit(token) ?? []))
    entries.set(variableKey(entry), entry);
  return entries;
}
