export { StyleProvider, type StyleProviderProps } from './provider';
export { useStyles } from './use-styles';
