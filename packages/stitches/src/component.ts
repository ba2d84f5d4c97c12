import {
  cached,
  type Data,
  DEV,
  isData,
  MAX_STEPS,
  refuse,
  textOfClasses,
} from '@atomsheet/core/common';
import type { Rendered, Store } from '@atomsheet/core/internal';
import type { BaseClasses } from './base-classes';
import { blockOf } from './blocks';
import { charge, createBudget, stringOf } from './budget';
import { type Composer, createComposer, textOf } from './composer';
import type { Config } from './config';
import { addClassName, CSS_PROP } from './groups';
import { renderGroups } from './render';
import { type Choices, selectGroups, textOfChoice } from './selection';
import { keyOfStyle, MAX_KEY_LENGTH } from './style-key';

/** What `css` and `styled` both make. */
export interface Component {
  readonly type: unknown;
  readonly composers: readonly Composer[];
  /** Matches the elements that have all its composers, with the specificity of one class. */
  readonly selector: string;
  /** The class of its first composer. */
  readClassName(): string;
  /** The props for its element: a class string in place of the variants and `css`. */
  propsFor(props: Data, store: Store): Record<string, unknown>;
}

export const COMPONENT = Symbol.for('atomsheet.stitches');

interface Variant {
  readonly name: string;
  fallback: string;
  /** Whether it has a value named `undefined`, which an `undefined` prop then selects. */
  stylesUndefined: boolean;
  /** Each value that some style asks for. */
  values: readonly string[];
}

const NOTHING: Data = {};
const NO_VALUES: readonly string[] = [];

function variantsOf(composers: readonly Composer[]): Map<string, Variant> {
  const variants = new Map<string, Variant>();
  function variantOf(name: string): Variant {
    let variant = variants.get(name);
    if (!variant)
      variants.set(
        name,
        (variant = { name, fallback: 'undefined', stylesUndefined: false, values: NO_VALUES }),
      );
    return variant;
  }

  composers.forEach(({ variants: styles, defaultVariants }) => {
    styles.forEach(({ name, values }) => {
      const variant = variantOf(name);
      variant.values = variant.values.length ? variant.values.concat(values) : values;
      variant.stylesUndefined = variant.values.includes('undefined');
    });
    for (const name in defaultVariants) {
      const variant = variantOf(name);
      const value = stringOf(defaultVariants[name]);
      if (value !== 'undefined') variant.fallback = value;
    }
  });
  const asked = new Map<Variant, Set<string>>();
  composers.forEach(({ compounds }) =>
    compounds.forEach(({ match }) =>
      match.forEach(({ name, value }) => {
        const variant = variants.get(name);
        if (variant) asked.set(variant, (asked.get(variant) ?? new Set(variant.values)).add(value));
      }),
    ),
  );
  asked.forEach((values, variant) => (variant.values = [...values]));
  return variants;
}

function choiceOf(props: Data, { name, fallback, stylesUndefined }: Variant): string | Data {
  const value = props[name];
  if (value === undefined || value === 'undefined') {
    return stylesUndefined && name in props ? 'undefined' : fallback;
  }
  if (typeof value === 'string') return value;
  if (typeof value === 'function' && !Object.hasOwn(props, name)) return fallback;
  return typeof value === 'object' && value ? { '@initial': fallback, ...value } : String(value);
}

/** Any object counts as responsive, a React element too, so only the values that match are read. */
function responsiveKey({ name, values }: Variant, choice: Data): string {
  let key = `\t${name}`;
  let steps = 0;
  for (const query in choice) {
    const index = values.indexOf(textOfChoice(choice[query]));
    const isStep = query !== '@initial' && (index >= 0 || query[0] === '@');
    if (isStep && ++steps > MAX_STEPS) {
      refuse('responsive prop', name, [], DEV && `Give it at most ${MAX_STEPS} conditions.`);
    }
    key += `\t${query}\t${index}`;
  }
  return key;
}

function readArguments(
  args: readonly unknown[],
  config: Config,
): Pick<Component, 'type' | 'composers'> {
  const composers = new Set<Composer>();
  let type: unknown;
  args.forEach((argument) => {
    if (argument === undefined || argument === null) return;
    const parent = (argument as { [COMPONENT]?: Component })[COMPONENT];
    if (parent) {
      type ??= parent.type;
      for (const composer of parent.composers) composers.add(composer);
    } else if (isData(argument) && !argument.$$typeof) {
      composers.add(createComposer(argument, config));
    } else {
      type ??= argument;
    }
  });
  return {
    type: type ?? 'span',
    composers: composers.size ? [...composers] : [createComposer(NOTHING, config)],
  };
}

function selectorOf(composers: readonly Composer[]): string {
  const [first, ...others] = composers.map(({ className }) => `.${className}`);
  return others.length ? `${first}:where(${others.join('')})` : first!;
}

/** Makes a component from the arguments of `css` or `styled`. */
export function createComponent(
  args: readonly unknown[],
  config: Config,
  baseClasses: BaseClasses,
): Component {
  const { type, composers } = readArguments(args, config);
  const byName = variantsOf(composers);
  const variants = [...byName.values()];
  const isLate = typeof type !== 'string';
  const results = new Map<number | string, Rendered>();

  function render(props: Data, store: Store): Rendered {
    const choices: Choices = (name) => byName.has(name) && choiceOf(props, byName.get(name)!);
    const budget = createBudget(composers.at(-1)!.className);
    const groups = selectGroups(composers, choices, config, budget);
    const style = props.css;
    if (isData(style)) {
      const identity = (): string => composers[0]!.className + textOf(style, 'css');
      const block = blockOf({ style, name: 'css', identity }, config);
      charge(budget, block.entries, block.length);
      groups[CSS_PROP].push(block);
    }
    if (props.className) addClassName(groups, textOfClasses(props.className), store, isLate);
    composers.forEach(baseClasses.noteRendered);
    return renderGroups(groups, config, isLate);
  }

  function classNameFor(props: Data, store: Store): string {
    // Plain choices make one number. Anything else is added as text.
    let code = 0;
    let text = '';
    for (const variant of variants) {
      const choice = choiceOf(props, variant);
      const isPlain = typeof choice === 'string';
      code =
        code * (variant.values.length + 1) + (isPlain ? variant.values.indexOf(choice) + 1 : 0);
      if (!isPlain) text += responsiveKey(variant, choice);
      if (code > 2 ** 30) [code, text] = [0, `${text}${variant.name}${code}`];
    }
    const css = isData(props.css) ? keyOfStyle(props.css) : '';
    const key =
      text || css || props.className
        ? `${code}\n${text}\n${css}\n${textOfClasses(props.className)}`
        : code;
    const known = results.get(key);
    if (known) return store.commit(known);
    const rendered = render(props, store);
    return store.commit(
      css.length + text.length > MAX_KEY_LENGTH ? rendered : cached(results, key, () => rendered),
    );
  }

  return {
    type,
    composers,
    selector: selectorOf(composers),
    readClassName: () => baseClasses.nameOf(composers[0]!),
    propsFor(props, store) {
      const forwarded: Record<string, unknown> = {};
      for (const name in props) {
        if (name !== 'css' && !byName.has(name)) forwarded[name] = props[name];
      }
      forwarded.className = classNameFor(props, store);
      return forwarded;
    },
  };
}
