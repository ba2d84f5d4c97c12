import { cached, type Data, isData, type Rendered, type Store } from '@atomsheet/core/internal';
import { blockOf } from './blocks';
import { type Composer, createComposer, textOf } from './composer';
import type { Config } from './config';
import { addClassName, CSS_PROP, renderGroups } from './groups';
import { type Choices, createSelector } from './selection';

/** What `css` and `styled` both make. */
export interface Component {
  readonly type: unknown;
  readonly composers: readonly Composer[];
  /** The class of its last composer, which stands for it in a selector. */
  readonly className: string;
  /** The props for its element: a class string in place of the variants and `css`. */
  propsFor(props: Data, store: Store): Record<string, unknown>;
}

export const COMPONENT = Symbol.for('atomsheet.stitches');

interface Variant {
  readonly name: string;
  readonly fallback: string;
  /** Whether it has a value named `undefined`, which an `undefined` prop then selects. */
  readonly stylesUndefined: boolean;
  /** A number from 1 for each value that some style asks for. */
  readonly codes: Map<string, number>;
}

const NOTHING: Data = {};

function variantsOf(composers: readonly Composer[]): Variant[] {
  const fallbacks = new Map<string, string>();
  for (const { variantNames, defaultVariants } of composers) {
    for (const name of [...Object.keys(defaultVariants), ...variantNames]) {
      const value = Object.hasOwn(defaultVariants, name)
        ? String(defaultVariants[name])
        : 'undefined';
      if (value !== 'undefined' || !fallbacks.has(name)) fallbacks.set(name, value);
    }
  }

  const codes = new Map([...fallbacks.keys()].map((name) => [name, new Map<string, number>()]));
  for (const { singles, compounds } of composers) {
    for (const { match } of [...singles, ...compounds]) {
      for (const [name, value] of match) {
        const known = codes.get(name);
        if (known && !known.has(value)) known.set(value, known.size + 1);
      }
    }
  }
  return [...fallbacks].map(([name, fallback]) => ({
    name,
    fallback,
    stylesUndefined:
      codes.get(name)!.has('undefined') &&
      composers.some(({ singles }) => singles.some((each) => each.name === `${name}:undefined`)),
    codes: codes.get(name)!,
  }));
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

function readArguments(
  args: readonly unknown[],
  prefix: string,
): Pick<Component, 'type' | 'composers'> {
  const composers = new Set<Composer>();
  let type: unknown;
  for (const argument of args) {
    if (argument === undefined || argument === null) continue;
    const parent = (argument as { [COMPONENT]?: Component })[COMPONENT];
    if (parent) {
      type ??= parent.type;
      for (const composer of parent.composers) composers.add(composer);
    } else if (isData(argument) && !argument.$$typeof) {
      composers.add(createComposer(argument, prefix));
    } else {
      type ??= argument;
    }
  }
  return {
    type: type ?? 'span',
    composers: composers.size ? [...composers] : [createComposer(NOTHING, prefix)],
  };
}

/** Gives the function that makes a component from the arguments of `css` or `styled`. */
export function createComponentMaker(config: Config): (args: readonly unknown[]) => Component {
  const select = createSelector(config);

  return (args) => {
    const { type, composers } = readArguments(args, config.prefix);
    const variants = variantsOf(composers);
    const names = new Set(variants.map((variant) => variant.name));
    const results = new Map<number | string, Rendered>();

    function render(props: Data, css: string, store: Store): Rendered {
      const choices: Choices = new Map(variants.map((each) => [each.name, choiceOf(props, each)]));
      const groups = select(composers, choices);
      if (css)
        groups[CSS_PROP].push(
          blockOf({ style: props.css as Data, path: ['css'], identity: () => css }, config),
        );
      if (props.className) addClassName(groups, String(props.className), store);
      return renderGroups(groups);
    }

    function classNameFor(props: Data, store: Store): string {
      // Plain choices make one number. Anything else is added as text.
      let code = 0;
      let text = '';
      for (const variant of variants) {
        const choice = choiceOf(props, variant);
        const isPlain = typeof choice === 'string';
        code = code * (variant.codes.size + 1) + ((isPlain && variant.codes.get(choice)) || 0);
        if (!isPlain) text += variant.name + textOf(choice, variant.name);
        if (code > 2 ** 30) [code, text] = [0, `${text}${variant.name}${code}`];
      }
      const css = isData(props.css) ? textOf(props.css, 'css') : '';
      const key =
        text || css || props.className
          ? `${code}\n${text}\n${css}\n${String(props.className)}`
          : code;
      return store.commit(
        results.get(key) ?? cached(results, key, () => render(props, css, store)),
      );
    }

    return {
      type,
      composers,
      className: composers.at(-1)!.className,
      propsFor(props, store) {
        const forwarded: Record<string, unknown> = {};
        for (const name in props) {
          if (name !== 'css' && !names.has(name)) forwarded[name] = props[name];
        }
        forwarded.className = classNameFor(props, store);
        return forwarded;
      },
    };
  };
}
