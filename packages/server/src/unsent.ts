import type { Engine } from '@atomsheet/core';
import { sharedByCopies } from '@atomsheet/core/common';
import { stateOf, takeSupplied } from '@atomsheet/core/internal';
import type { Rule } from '@atomsheet/core/model';
import {
  extractedNames,
  FILE_ATTRIBUTE,
  GLOBAL_ATTRIBUTE,
  ORDERED_ATTRIBUTE,
  STYLE_ATTRIBUTE,
} from '@atomsheet/core/target';

/** Moves the style element before it into the head, ahead of the atoms, and removes itself. */
export const MOVE_TO_HEAD =
  '{let s=document.currentScript,h=document.head;' +
  `h.insertBefore(s.previousSibling,h.querySelector("[${STYLE_ATTRIBUTE}],[${FILE_ATTRIBUTE}]"));s.remove()}`;

/** Moves the ordered element before it behind the last one, or else into the head, and removes itself. */
export const MOVE_TO_ORDERED =
  '{let s=document.currentScript,e=s.previousSibling,h=document.head,' +
  `l=[...document.querySelectorAll("[${ORDERED_ATTRIBUTE}]")].filter(o=>o!=e).pop();` +
  `l?l.after(e):h.insertBefore(e,h.querySelector("[${GLOBAL_ATTRIBUTE}],[${STYLE_ATTRIBUTE}]"));s.remove()}`;

/** What a response needs, in the order in which it stands on the page. */
export interface Styles {
  /** The text of the rules that depend on their order. */
  readonly ordered: string;
  readonly blocks: readonly Rule[];
  readonly rules: readonly Rule[];
}

/** Sets the ordered rules apart. `sent` are the rules that the page has before these. */
export function stylesOf(
  blocks: readonly Rule[],
  rules: readonly Rule[],
  sent?: readonly Rule[],
): Styles {
  const ordered = rules.filter(({ sheet }) => sheet);
  return {
    ordered: ordered[0]?.sheet!.print(ordered, sent) ?? '',
    blocks,
    rules: ordered.length ? rules.filter(({ sheet }) => !sheet) : rules,
  };
}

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
export function takeUnsent(engine: Engine): Styles {
  takeSupplied(stateOf(engine));
  const { globals, store } = stateOf(engine);
  const sent = sentOf(engine);
  const take = ({ name }: Rule): boolean =>
    !sent.has(name) && !!sent.add(name) && !extractedNames.has(name);
  const all = [...store.rules.values()];
  const earlier = all.filter(({ name, sheet }) => sheet && sent.has(name));
  return stylesOf(globals.filter(take), all.filter(take), earlier);
}
