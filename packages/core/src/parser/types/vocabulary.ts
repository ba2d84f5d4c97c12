import type { Properties } from 'csstype';

/** The words that blocks may use. A design system extends it with its own. */
export interface Vocabulary {
  /** Each property, with the values it takes. */
  properties: object;
  /** The tokens among each property's values. Picking them out of those would visit every token. */
  tokens: object;
  /** The names of the conditions that a block takes, without the `@`. */
  conditions: string;
  /** Those that a responsive selection takes too. */
  queries: string;
  /** What a custom property takes, besides any string or number. */
  custom: unknown;
}

/** Plain CSS: the standard properties and no named condition. */
export interface PlainCss extends Vocabulary {
  properties: Properties<(string & {}) | number>;
  conditions: never;
  queries: never;
  custom: never;
}

// TypeScript works out `keyof` afresh at each use, which is slow for a table this size. It keeps the
// result of a conditional type, so the look-ups are wrapped in one.
export type PropertyName<Words extends Vocabulary> = Words extends unknown
  ? keyof Words['properties']
  : never;

export type PropertyValue<Words extends Vocabulary, Name> = Words extends unknown
  ? Words['properties'][Name & keyof Words['properties']]
  : never;

export type PropertyTokens<Words extends Vocabulary, Name> = Words extends unknown
  ? Words['tokens'][Name & keyof Words['tokens']]
  : never;
