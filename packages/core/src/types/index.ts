export type { Block } from './block';
export type { CreateComponentStyles, Helpers } from './factory';
export type { Cx, VariantProps } from './selection';
export type { Sheet } from './sheet';
