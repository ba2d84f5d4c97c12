export { createStylePlugin } from './context';
export { ThemeProvider, type ThemeProviderProps, useTheme, useThemeStyles } from './themes';
export { useStyles, type VueCx } from './use-styles';
export { variantProps } from './variant-props';
