import type { Properties } from 'csstype';

/** The words that blocks may use. A design system extends it with its own. */
export interface Vocabulary {
  /** Each property, with the values it takes. */
  properties: Properties<(string & {}) | number>;
  /** The names of the conditions, without the `@`. */
  conditions: string;
}

/** Plain CSS: the standard properties and no named condition. */
export interface PlainCss extends Vocabulary {
  conditions: never;
}
