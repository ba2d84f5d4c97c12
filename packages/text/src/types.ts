/** A block that was read from text. Its variants are known only at run time. */
export interface TextBlock {
  '@variants'?: Record<string, Record<never, never>>;
}

/** A value, a block, keyframes, a component in a selector, a list of these, or nothing. */
export type Interpolation = string | number | boolean | object | null | undefined;
