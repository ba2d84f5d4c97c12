// What `atomsheet/react` is under the `react-server` condition. It has the same exports and types.
import { AtomsheetError } from '@atomsheet/core';
import type { System } from '@atomsheet/system';
import { renderOnServer } from './server-components/styled';
import { createStyledWith } from './styled/factory';
import { PARSING_READER } from './styled/reader';
import type { Styled } from './styled/types';

export { getStyles } from './server-components/get-styles';
export { ThemeProvider } from './server-components/theme-provider';
export { withSlots } from './with-slots';

export const styled: Styled = /* @__PURE__ */ createStyledWith(renderOnServer, PARSING_READER);

export function createStyled<Config>(
  system: Pick<System<Config>, 'createComponentStyles'>,
): Styled<Config> {
  return createStyledWith<Config>(renderOnServer, PARSING_READER, system);
}

function clientOnly(name: string, fix = "Move the call to a 'use client' file."): () => never {
  return () => {
    throw new AtomsheetError(`${name} cannot run in a Server Component. ${fix}`);
  };
}

export const useStyles = /* @__PURE__ */ clientOnly(
  'useStyles',
  'Write const { cx, styles } = getStyles(sheet), and render styles.',
);
export const StyleProvider = /* @__PURE__ */ clientOnly(
  'StyleProvider',
  "Use NextStyleProvider from atomsheet/next, or a 'use client' file.",
);
export const useTheme = /* @__PURE__ */ clientOnly('useTheme');
export const useThemeProps = /* @__PURE__ */ clientOnly('useThemeProps');
export const useThemeStyles = /* @__PURE__ */ clientOnly('useThemeStyles');
