'use client';

export { StyleProvider, type StyleProviderProps } from './provider';
export { useStyles } from './use-styles';
export { ThemeProvider, type ThemeProviderProps } from './theme-provider';
export { useTheme } from './use-theme';
export { useThemeStyles } from './use-theme-styles';
export { createStyled, styled } from './styled';
export type { CssProp, Styled, StyledComponent, StyledVariants } from './styled/types';
export { useThemeProps } from './use-theme-props';
export { withSlots } from './with-slots';
export { getStyles, type Styles } from './server-components/get-styles';
