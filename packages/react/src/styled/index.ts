import type { CreateSheet } from '@atomsheet/core/internal';
import { useStyledElement } from './component';
import { createStyledWith } from './factory';
import type { CreateStyled, Styled } from './types';

/** Makes a component from a tag or another component, and a block, a factory or a sheet. */
export const styled = /* @__PURE__ */ createStyledWith(useStyledElement) as Styled;

/** Gives a `styled` that knows a system's tokens, conditions and utils. */
export const createStyled = ((system: { createComponentStyles: CreateSheet }) =>
  createStyledWith(useStyledElement, system.createComponentStyles)) as unknown as CreateStyled;
