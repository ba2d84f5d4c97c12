export { installComputedStyles } from './install';
export { readableCss } from './readable-css';
