import { type Data, DEV, hash, jsonOf, refuse } from '@atomsheet/core/common';
import type { ParsedBlock } from './blocks';
import { type Budget, charge, createBudget, stringOf } from './budget';
import { type Config, dashed } from './config';
import { lengthOf } from './place';

/** A style that applies when each of some variants has a value. */
export interface Case {
  readonly match: readonly { readonly name: string; readonly value: string }[];
  readonly style: Data;
  readonly name: string;
  /** No other case of its composer has it. */
  readonly key: string | number;
}

/** The values of a variant, and in the same order their styles. */
interface VariantStyles {
  readonly name: string;
  readonly values: readonly string[];
  readonly styles: readonly Data[];
}

/** Blocks by the key of their case. The base has no key. */
export type Parsed = Map<Case['key'] | undefined, ParsedBlock>;

/** One style object that was passed to `css` or `styled`. */
export interface Composer {
  readonly className: string;
  readonly base: Data;
  readonly variants: readonly VariantStyles[];
  readonly compounds: readonly Case[];
  readonly defaultVariants: Data;
  /** The configuration of the instance that made it, and its styles as that one parsed them. */
  readonly config: Config;
  readonly parsed: Parsed;
  /** The same for other instances, in which a component may be extended. */
  parsedElsewhere?: WeakMap<Config, Parsed>;
}

/** The text of a style, as a key. */
export function textOf(style: unknown, path: string): string {
  return (
    jsonOf(style) ??
    refuse('style', path, [], DEV && 'It contains itself, is far too large, or holds a bigint.')
  );
}

/** A copy, since the caller may reuse its objects. `slice` drops a list's room to grow. */
function readVariants(
  given: Record<string, Record<string, Data>>,
  budget: Budget,
): VariantStyles[] {
  const variants: VariantStyles[] = [];
  for (const name in given) {
    const byValue = given[name]!;
    const values: string[] = [];
    for (const value in byValue) values.push(value);
    charge(budget, values.length, 0);
    variants.push({ name, values: values.slice(), styles: values.map((value) => byValue[value]!) });
  }
  return variants.slice();
}

export function createComposer(style: Data, config: Config): Composer {
  const base: Record<string, unknown> = {};
  for (const key in style) {
    if (key !== 'variants' && key !== 'compoundVariants' && key !== 'defaultVariants')
      base[key] = style[key];
  }

  const budget = createBudget('css()');
  const compounds = ((style.compoundVariants || []) as Data[]).map((compound, index) => {
    const names = Object.keys(compound).filter((name) => name !== 'css');
    charge(budget, 1, lengthOf(names));
    return {
      match: names.map((name) => ({ name, value: stringOf(compound[name], budget) })),
      style: compound.css as Data,
      name: `compound:${index}`,
      key: index,
    };
  });

  return {
    // As in Stitches, components with the same base styles share a selector.
    className: `${dashed(config.prefix)}c-${hash(textOf(base, 'css()'))}`,
    base,
    variants: readVariants(style.variants as Record<string, Record<string, Data>>, budget),
    compounds,
    defaultVariants: (style.defaultVariants || {}) as Data,
    config,
    parsed: new Map(),
  };
}
