// What the build plugin imports in place of `atomsheet/text`. It holds no CSS parser.
export { fillTemplate } from './fill';
export { utilities } from './utilities';
