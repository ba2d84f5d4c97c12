import type { ColorScheme } from '@aesthetic/types';
import { hash } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Range } from '@atomsheet/core/model';
import { type Family, fillSelector, type Templates } from './family';
import {
  asOneRule,
  listTable,
  printFollowing,
  printTokens,
  type TokenFormat,
} from './tokens/print';
import type { DesignToken, TokenTable } from './tokens/references';

/**
 * With more tokens than this, a system declares them on its themes' elements itself, and a theme holds
 * only its changes. That takes a selector which every element with a class is tested against.
 */
const MAX_REPEATED_TOKENS = 200;

/** The tokens that one system of a family has added. */
export interface TokenSet {
  readonly tokens: ReadonlySet<DesignToken>;
  /** If there are many: the text in a theme's class by which their rules know it. */
  readonly mark: string | undefined;
  /** If there are many: their dark values, which a switch has to apply. */
  readonly shared: Templates | undefined;
  /** If they are an extension's: all their values, for the themes that do not have them. */
  readonly whole: Templates | undefined;
}

interface Rooting {
  readonly tokens: TokenTable;
  readonly base: TokenTable | undefined;
  readonly layer: Range;
}

/** The part of a theme's class that has the marks. A switch has no scheme. */
export function marksOf(sets: readonly TokenSet[], scheme: ColorScheme | ''): string {
  return sets.map(({ mark }) => (mark ? mark + scheme : '')).join('');
}

/** The tokens that a system adds, and the CSS that gives them their values outside any theme. */
export function declareRoot(
  format: TokenFormat,
  { tokens, base, layer }: Rooting,
): { set: TokenSet; css: string } {
  const own = listTable(tokens).filter(({ scale, name }) => !base?.get(scale)?.has(name));
  const printIn = (scheme: ColorScheme, some = own): string[] =>
    printTokens(some, format, { tokens, scheme, path: ['tokens'] });
  const light = printIn('light');
  const varying = own.filter(({ token }) => token.byScheme?.size);
  // This also checks the dark values of a system that has no dark theme.
  const dark = printIn('dark', varying);

  const mark =
    own.length > MAX_REPEATED_TOKENS
      ? `-${hash(layer + light.join() + dark.join()).slice(0, 6)}-`
      : undefined;
  const selector = `:where(:root,:host${mark ? `,[class*="${mark}"]` : ''})`;
  const rules = [
    ...light.map((rule) => rule.replaceAll(CLASS_SLOT, selector)),
    ...(mark ? dark.map((rule) => fillSelector(rule, `[class*="${mark}dark"]`)) : []),
    ...printFollowing(own, format),
  ];
  const set: TokenSet = {
    tokens: new Set(own.map(({ token }) => token)),
    mark,
    shared: mark ? { light: '', dark: asOneRule(dark) } : undefined,
    whole: base && { light: asOneRule(light), dark: asOneRule(printIn('dark')) },
  };
  return { set, css: rules.length ? wrap(layer, asOneRule(rules)) : '' };
}

/** The tokens of a family that a system does not have. */
export function foreignTemplates({ extensions }: Family, sets: readonly TokenSet[]): Templates[] {
  return extensions.filter((templates) => !sets.some(({ whole }) => whole === templates));
}
