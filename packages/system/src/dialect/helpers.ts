import type { ColorScheme, ContrastLevel } from '@aesthetic/types';
import type { Theme } from '@atomsheet/core';
import { type Data, DEV, refuse, suggest } from '@atomsheet/core/common';
import type { Helpers } from '@atomsheet/core/internal';
import { type Block, expectData, helpers, variableName } from '@atomsheet/core/parser';
import type { Settings, SystemConfig } from '../settings';
import { listTable } from '../tokens/print';
import { variableOf } from '../tokens/references';
import { mergeBlocks } from './merge';
import { MIXINS } from './mixins';
import type { MixinName, TokenValuesOf, WithKnownTokens, WordsOf } from './words';

type BuiltInMixin = 'visuallyHidden' | 'truncate' | 'resetButton' | 'resetList' | 'resetInput';

/** The `css` argument of a factory in a system. */
export interface SystemHelpers<in out Config> extends Helpers {
  /** The theme's values. A factory that reads them runs once for each theme. */
  readonly tokens: TokenValuesOf<Config>;
  readonly scheme: ColorScheme;
  readonly contrast: ContrastLevel;
  /** Multiples of the system's unit, with spaces between them. */
  unit(...multiples: number[]): string;
  /** A mixin to spread into a block, with `block` merged in. */
  mixin<Given>(
    name: BuiltInMixin | MixinName<Config>,
    block?: WithKnownTokens<Block<WordsOf<Config>>, Given, Given, Config>,
  ): Record<never, never>;
}

export type HelpersOf<Config> = Config extends object ? SystemHelpers<Config> : Helpers;

/** Styles, or a function of `css` that gives them. */
export type Factory = unknown;

/** What a factory can see of a theme. */
export interface Outlook extends Pick<Theme, 'tokens' | 'scheme' | 'contrast'> {
  readonly settings: Settings;
}

/** `css.var` takes the whole name of a variable, and a token's has the prefix and the scale in it. */
function warnIfToken(given: string, { tokens, prefix }: Settings): void {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_.$]/g, '');
  const all = listTable(tokens);
  if (all.some((each) => variableOf(prefix, each) === variableName(given))) return;
  const token = all.find(
    ({ scale, name }) =>
      given === name || given === `$${name}` || plain(given) === plain(scale + name),
  );
  if (!token) return;
  console.warn(
    `Atomsheet: css.var("${given}") does not read the token of that name, whose variable is ` +
      `${variableOf(prefix, token)}. Write "$${token.scale}$${token.name}".`,
  );
}

/** Runs a factory under a theme, and tells whether it looked at that theme. */
export function evaluate(factory: Factory, theme: Outlook): { source: unknown; isThemed: boolean } {
  if (typeof factory !== 'function') return { source: factory, isThemed: false };

  const { mixins, unit } = theme.settings;
  let isThemed = false;
  const read = <Value>(value: Value): Value => {
    isThemed = true;
    return value;
  };

  const css: SystemHelpers<Required<SystemConfig>> = {
    var(name, ...fallbacks) {
      if (DEV) warnIfToken(name, theme.settings);
      return helpers.var(name, ...fallbacks);
    },
    get tokens() {
      return read(theme.tokens);
    },
    get scheme() {
      return read(theme.scheme);
    },
    get contrast() {
      return read(theme.contrast);
    },
    unit: (...multiples: number[]): string =>
      multiples
        .map((multiple) =>
          Number.isFinite(multiple)
            ? Number((multiple * unit[0]).toFixed(4)) + unit[1]
            : refuse('multiple', multiple, ['css.unit()'], DEV && 'Use a finite number.'),
        )
        .join(' '),
    mixin(name, block = {}) {
      const path = ['css.mixin()'];
      const mixin =
        mixins.get(name) ??
        MIXINS.get(name) ??
        refuse('mixin', name, path, DEV && suggest(name, [...mixins.keys(), ...MIXINS.keys()]));
      return mergeBlocks(expectData(mixin, [...path, name]), block as Data, path);
    },
  };
  const source: unknown = factory(css);
  return { source, isThemed };
}
