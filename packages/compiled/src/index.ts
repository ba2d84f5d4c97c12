// What the compiler's output imports. It is not for people, and holds no parser.
export { css } from './css-prop';
export { filed } from './file';
export { globalStyles, passing } from './globals';
export { sheet, systemSheet, themedSheet } from './sheets';
export { keyframes, prefixClasses, system, theme } from './system';
