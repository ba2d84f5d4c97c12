import { variableOf } from '@atomsheet/system/internal';
import { spell } from './names';
import { idOf, type Report } from './report';
import { type Scale, scaleOf, shorten } from './scales';
import type { Token, Tree } from './tree';

/** Where a token goes. It is the same in every theme. */
export interface Slot {
  readonly scale: Scale;
  readonly name: string;
}

/** The CSS variable of a slot, without a system's prefix. */
export const variableKey = (slot: Slot): string => variableOf('', slot);

/** A slot for each token of any theme, by its path. */
export function assignSlots(trees: readonly Tree[], report: Report): Map<string, Slot> {
  const found = new Map<string, Slot & { token: Token }>();
  const counts = new Map<string, number>();
  for (const tree of trees) {
    for (const [id, token] of tree.tokens) {
      const scale = found.has(id) ? undefined : report.attempt(token, () => scaleOf(token, tree));
      if (!scale) continue;
      const slot = { scale, name: spell(shorten(token.path, scale)), token };
      found.set(id, slot);
      counts.set(variableKey(slot), (counts.get(variableKey(slot)) ?? 0) + 1);
    }
  }

  const slots = new Map<string, Slot>();
  const owners = new Map<string, Token>();
  for (const [id, { token, ...short }] of found) {
    const isShared = counts.get(variableKey(short))! > 1;
    const slot = isShared ? { ...short, name: spell(token.path) } : short;
    const owner = owners.get(variableKey(slot));
    if (owner) {
      const other = `"${idOf(owner)}" in ${owner.file}`;
      report.error(token, `It and ${other} are both ${variableKey(slot)} in CSS. Rename one.`);
      continue;
    }
    if (slot.name !== short.name)
      report.warn(token, `It keeps its whole path, as another token is also $${short.name}.`);
    owners.set(variableKey(slot), token);
    slots.set(id, slot);
  }
  return slots;
}
