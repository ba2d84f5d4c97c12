import type { Sheet } from '@atomsheet/core';
import { DEV } from '@atomsheet/core/common';
import {
  type EngineState,
  footprintOf,
  type Surroundings,
  toSheet,
} from '@atomsheet/core/internal';
import {
  type Declaration,
  LABEL_PREFIX,
  PLAIN_SELECTOR,
  type SheetModel,
  slotOf,
} from '@atomsheet/core/model';
import type { Family } from '../family';
import type { ThemeState } from './theme';

type Themes = NonNullable<Surroundings['themes']>;

/** It is written as a model, so that a provider needs no parser. */
function createWrapperModel(): SheetModel {
  const declaration: Declaration = {
    property: 'display',
    footprint: footprintOf('display'),
    text: 'display:contents',
    isImportant: false,
    conditions: [],
    selector: PLAIN_SELECTOR,
    slot: slotOf([], PLAIN_SELECTOR, 'display'),
  };
  const label = DEV && `${LABEL_PREFIX}theme`;
  const blocks = [{ terms: [], declarations: [declaration], classes: [], label }];
  return new Map([['theme', { blocks, variantNames: [], defaults: {} }]]);
}

let wrapperModel: SheetModel | undefined;

/** Keeps the element that carries a theme's class out of the layout. */
export const wrapperSheet: Sheet = /* @__PURE__ */ toSheet({
  parse: () => (wrapperModel ??= createWrapperModel()),
});

export function wrapperClassOf(engine: EngineState): string {
  return engine.render(wrapperSheet)('theme');
}

/** Systems that extend one another count as one. */
export function systemOf(theme: unknown): Family {
  return (theme as ThemeState).settings?.family;
}

/** The themes inside a provider: its own first, and the nearest of each other system. */
export function nestThemes(theme: Themes[number], outer: Themes = []): Themes {
  return theme ? [theme, ...outer.filter((each) => systemOf(each) !== systemOf(theme))] : outer;
}
