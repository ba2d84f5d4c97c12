// What `atomsheet/compiled/react` is under the `react-server` condition.
import { createSheet } from '@atomsheet/core/parser';
import { createStyledWith, renderOnServer } from '@atomsheet/react/internal';
import { type AnySystem, createReader } from './reader';
import { refuseUncompiled } from './system';

/** With no system, it is `styled` itself. */
export function createStyled(system?: AnySystem): unknown {
  return createStyledWith(renderOnServer, createReader(refuseUncompiled), system);
}

/** The same with the parser, for an app that has a `css` prop that is not compiled. */
export function createParsingStyled(system?: AnySystem): unknown {
  return createStyledWith(renderOnServer, createReader(createSheet), system);
}

export const styled: unknown = /* @__PURE__ */ createStyled();
export const parsingStyled: unknown = /* @__PURE__ */ createParsingStyled();
