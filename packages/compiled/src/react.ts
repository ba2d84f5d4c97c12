'use client';

// The `styled` that the compiler's output imports.
import { createStyledWith, useStyledElement } from '@atomsheet/react/internal';
import { type AnySystem, createReader } from './reader';
import { refuseUncompiled } from './system';

export { createParsingStyled, parsingStyled } from './parsing-styled';

/** With no system, it is `styled` itself. */
export function createStyled(system?: AnySystem): unknown {
  return createStyledWith(useStyledElement, createReader(refuseUncompiled), system);
}

export const styled: unknown = /* @__PURE__ */ createStyled();
