import type { Engine } from '@atomsheet/core';
import { sharedByCopies } from '@atomsheet/core/common';
import { extractedNames, stateOf, STYLE_ATTRIBUTE, takeSupplied } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';

/** Moves the style element before it into the head, ahead of the atoms, and removes itself. */
export const MOVE_TO_HEAD =
  '{let s=document.currentScript,h=document.head;' +
  `h.insertBefore(s.previousSibling,h.querySelector("[${STYLE_ATTRIBUTE}],[${STYLE_ATTRIBUTE}-file]"));s.remove()}`;

/** For each engine, the names of the rules and global blocks that are already in its response. */
const sentByEngine = sharedByCopies('sent', () => new WeakMap<Engine, Set<string>>());

/** What `renderStyleTags` gave. Only a stream needs it by name, and most responses have none. */
const givenByEngine = sharedByCopies('given', () => new WeakMap<Engine, (readonly Rule[])[]>());

export function noteGiven(engine: Engine, ...lists: (readonly Rule[])[]): void {
  givenByEngine.set(engine, [...(givenByEngine.get(engine) ?? []), ...lists]);
}

export function sentOf(engine: Engine): Set<string> {
  const sent = sentByEngine.get(engine) ?? new Set();
  sentByEngine.set(engine, sent);
  for (const { name } of givenByEngine.get(engine)?.splice(0).flat() ?? []) sent.add(name);
  return sent;
}

/** The global blocks and rules that are not in the response yet. From now on they count as sent. */
export function takeUnsent(engine: Engine): { blocks: Rule[]; rules: Rule[] } {
  takeSupplied(stateOf(engine));
  const { globals, store } = stateOf(engine);
  const sent = sentOf(engine);
  const take = ({ name }: Rule): boolean =>
    !sent.has(name) && !!sent.add(name) && !extractedNames.has(name);
  return { blocks: globals.filter(take), rules: [...store.rules.values()].filter(take) };
}
