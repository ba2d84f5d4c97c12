'use client';

// The `styled` that the compiler's output imports.
import { createSheet } from '@atomsheet/core/parser';
import { createStyledWith, useStyledElement } from '@atomsheet/react/internal';
import { createReader } from './reader';
import { refuseUncompiled } from './system';

type AnySystem = Parameters<typeof createStyledWith>[2];

/** With no system, it is `styled` itself. */
export function createStyled(system?: AnySystem): unknown {
  return createStyledWith(useStyledElement, createReader(refuseUncompiled), system);
}

/** The same with the parser, for an app that has a `css` prop that is not compiled. */
export function createParsingStyled(system?: AnySystem): unknown {
  return createStyledWith(useStyledElement, createReader(createSheet), system);
}

export const styled: unknown = /* @__PURE__ */ createStyled();
export const parsingStyled: unknown = /* @__PURE__ */ createParsingStyled();
