// The `styled` with the parser, for an app that has a `css` prop that is not compiled. It is a module of
// its own, since Turbopack keeps all that the constants of a used module refer to.
import { createSheet } from '@atomsheet/core/parser';
import { createStyledWith, useStyledElement } from '@atomsheet/react/internal';
import { type AnySystem, createReader } from './reader';

export function createParsingStyled(system?: AnySystem): unknown {
  return createStyledWith(useStyledElement, createReader(createSheet), system);
}

export const parsingStyled: unknown = /* @__PURE__ */ createParsingStyled();
