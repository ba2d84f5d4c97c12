import { type Data, DEV, hash, type ParsedBlock, refuse } from '@atomsheet/core/internal';
import { type Config, dashed } from './config';

/** A style that applies when each of some variants has a value. */
export interface Case {
  readonly match: readonly { readonly name: string; readonly value: string }[];
  readonly style: Data;
  readonly name: string;
  /** No other case of its composer has it. */
  readonly key: string | number;
}

/** One style object that was passed to `css` or `styled`. */
export interface Composer {
  readonly className: string;
  readonly base: Data;
  /** The style of each value of each variant. */
  readonly variants: Readonly<Record<string, Readonly<Record<string, Data>>>>;
  readonly compounds: readonly Case[];
  readonly defaultVariants: Data;
  /** Its styles as they were last parsed. */
  parsed: { readonly config: Config; readonly blocks: Map<unknown, ParsedBlock> } | undefined;
}

const NOTHING = {};

/** The text of a style, as a key. */
export function textOf(style: unknown, path: string): string {
  try {
    return JSON.stringify(style);
  } catch {
    return refuse('style', style, [path], DEV && 'It contains itself. Break the cycle.');
  }
}

export function createComposer(style: Data, prefix: string): Composer {
  const base = {
    ...style,
    variants: undefined,
    compoundVariants: undefined,
    defaultVariants: undefined,
  };

  const compounds = ((style.compoundVariants || []) as Data[]).map((compound, index) => ({
    match: Object.keys(compound)
      .filter((name) => name !== 'css')
      .map((name) => ({ name, value: String(compound[name]) })),
    style: compound.css as Data,
    name: `compound:${index}`,
    key: index,
  }));

  return {
    // As in Stitches, components with the same base styles share a selector.
    className: `${dashed(prefix)}c-${hash(textOf(base, 'css()'))}`,
    base,
    variants: (style.variants || NOTHING) as Composer['variants'],
    compounds,
    defaultVariants: (style.defaultVariants || NOTHING) as Data,
    parsed: undefined,
  };
}
