import type { System } from '@atomsheet/system';
import { useStyledElement } from './component';
import { createStyledWith } from './factory';
import { PARSING_READER } from './reader';
import type { Styled } from './types';

/** Makes a component from a tag or another component, and a block, a factory or a sheet. */
export const styled: Styled = /* @__PURE__ */ createStyledWith(useStyledElement, PARSING_READER);

/** Gives a `styled` that knows a system's tokens, conditions and utils. */
export function createStyled<Config>(
  system: Pick<System<Config>, 'createComponentStyles'>,
): Styled<Config> {
  return createStyledWith<Config>(useStyledElement, PARSING_READER, system);
}
