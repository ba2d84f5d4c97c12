export { css } from './tag';
export type { TextBlock } from './types';
export { utilities } from './utilities';
