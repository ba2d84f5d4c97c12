import { type Data, DEV, hash, refuse } from '@atomsheet/core/internal';
import { dashed } from './config';

/** A style that applies when each of some variants has a value. */
export interface Case {
  readonly match: readonly { readonly name: string; readonly value: string }[];
  readonly style: Data;
  readonly name: string;
}

/** One style object that was passed to `css` or `styled`. */
export interface Composer {
  readonly className: string;
  readonly base: Data;
  readonly singles: readonly Case[];
  readonly compounds: readonly Case[];
  readonly variantNames: readonly string[];
  readonly defaultVariants: Data;
}

/** The text of a style, as a key. */
export function textOf(style: unknown, path: string): string {
  try {
    return JSON.stringify(style);
  } catch {
    return refuse('style', style, [path], DEV && 'It contains itself. Break the cycle.');
  }
}

export function createComposer(style: Data, prefix: string): Composer {
  const base: Record<string, unknown> = {};
  for (const key in style) {
    if (key !== 'variants' && key !== 'compoundVariants' && key !== 'defaultVariants')
      base[key] = style[key];
  }

  const groups = (style.variants || {}) as Record<string, Record<string, Data>>;
  const singles: Case[] = [];
  for (const name in groups) {
    const values = groups[name]!;
    for (const value in values)
      singles.push({ match: [{ name, value }], style: values[value]!, name: `${name}:${value}` });
  }
  const compounds = ((style.compoundVariants || []) as Data[]).map((compound, index) => ({
    match: Object.keys(compound)
      .filter((name) => name !== 'css')
      .map((name) => ({ name, value: String(compound[name]) })),
    style: compound.css as Data,
    name: `compound:${index}`,
  }));

  return {
    // As in Stitches, components with the same base styles share a selector.
    className: `${dashed(prefix)}c-${hash(textOf(base, 'css()'))}`,
    base,
    singles,
    compounds,
    variantNames: Object.keys(groups),
    defaultVariants: (style.defaultVariants || {}) as Data,
  };
}
