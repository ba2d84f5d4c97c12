// What the build plugin imports in place of `atomsheet/text`. It holds no CSS parser.
export { createFileSheet } from './complete/sheet';
export { fillTemplate } from './fill';
export { utilities } from './utilities';
