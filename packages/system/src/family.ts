import type { ColorScheme } from '@aesthetic/types';
import { hash } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Range, type Rule } from '@atomsheet/core/model';

/** Where a theme applies: its class, or one state of the document under a switch. */
export interface ThemeScope {
  readonly selector: string;
  readonly range: Range;
  readonly scheme: ColorScheme;
}

/** For each scheme, rules with `CLASS_SLOT` for their selector. Either may be empty. */
export type Templates = Readonly<Record<ColorScheme, string>>;

/** What a system shares with those that extend it, and with the one that it extends. */
export interface Family {
  /** The names of the sheets that some theme restyles. */
  readonly restyled: Set<string>;
  /** The tokens of each extension, which the themes of other members know nothing of. */
  readonly extensions: Templates[];
  /** Where the themes so far apply, for an extension that comes later. */
  readonly scopes: ThemeScope[];
}

/** Past this many, themes are made from data, and no later extension will be waiting for them. */
const MAX_SCOPES = 200;

export function createFamily(): Family {
  return { restyled: new Set(), extensions: [], scopes: [] };
}

export function noteScopes({ scopes }: Family, added: readonly ThemeScope[]): void {
  if (scopes.length < MAX_SCOPES) scopes.push(...added);
}

export function ruleOf(css: string): Rule {
  return { name: hash(css), css };
}

/** A template's rules, with a selector that beats the root's tokens and loses to any atom. */
export function fillSelector(template: string, selector: string): string {
  return template.replaceAll(CLASS_SLOT, () => `:where(${selector}):not(_)`);
}

/** Some templates in some scopes. Scopes that differ only in their selector share a rule. */
export function rulesInScopes(
  all: readonly Templates[],
  scopes: readonly ThemeScope[],
  layer: Range,
): Rule[] {
  const isAlike = (a: ThemeScope, b: ThemeScope): boolean =>
    a.scheme === b.scheme && a.range[0] === b.range[0];
  const firsts = scopes.filter((scope) => scopes.find((other) => isAlike(other, scope)) === scope);
  return all.flatMap((templates) =>
    firsts.flatMap((first) => {
      const selectors = scopes
        .filter((scope) => isAlike(scope, first))
        .map(({ selector }) => selector);
      const css = fillSelector(templates[first.scheme], selectors.join());
      return css ? ruleOf(wrap([...layer, ...first.range], css)) : [];
    }),
  );
}

/** Extensions share their variables, so two that give one token different values would fight over it. */
export function warnOfSiblings({ extensions }: Family, added: Templates): void {
  const declarationsIn = ({ light }: Templates): string[] =>
    light.match(/(?<=[{;])--[^:]+:[^;}]*/g) ?? [];
  const nameOf = (text: string): string => text.slice(0, text.indexOf(':'));
  const known = new Set(extensions.flatMap(declarationsIn));
  const names = new Set([...known].map(nameOf));
  const clashing = declarationsIn(added).find(
    (text) => names.has(nameOf(text)) && !known.has(text),
  );
  if (!clashing) return;
  console.warn(
    `Atomsheet: two extensions of one system define ${nameOf(clashing)}, and only one value can apply. ` +
      'Rename one of the tokens. After a hot reload, reload the page.',
  );
}
