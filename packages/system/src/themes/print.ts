import type { ColorScheme } from '@aesthetic/types';
import { hash } from '@atomsheet/core/common';
import { CLASS_SLOT, type Rule } from '@atomsheet/core/model';
import { marksOf } from '../root';
import type { Settings } from '../settings';
import { asOneRule, listTable, printTokens } from '../tokens/print';
import type { TokenTable } from '../tokens/references';

interface ThemeTokens {
  readonly settings: Settings;
  readonly name: string;
  readonly scheme: ColorScheme;
  readonly table: TokenTable;
}

/** The variable by which CSS alone can tell the nearest theme's scheme. */
export function schemeVariableOf({ prefix }: Settings): string {
  return `--${prefix}scheme`;
}

/** The rules that a theme or a switch relies on. */
export function rulesUnderThemes({ tokenSets, rootRules, layerOrder }: Settings): readonly Rule[] {
  return marksOf(tokenSets, '') || tokenSets.length > 1 ? rootRules : layerOrder;
}

/** Every token is declared again, so that references follow this theme and no outer one shows through. */
export function printTheme({ settings, name, scheme, table }: ThemeTokens): {
  template: string;
  className: string;
} {
  const { tokenSets, layer } = settings;
  const marks = marksOf(tokenSets, scheme);
  const own = listTable(table).filter(
    ({ token }) => !tokenSets.some(({ mark, tokens }) => mark && tokens.has(token)),
  );
  const rules = printTokens(own, settings, {
    tokens: table,
    scheme,
    path: [name],
    first: [`color-scheme:${scheme}`],
  });

  // The class is that of the declarations alone, as stored CSS files have it.
  const body = rules.join('').slice(`${CLASS_SLOT}{`.length, -1);
  const template = asOneRule(rules).replace(
    `color-scheme:${scheme}`,
    `$&;${schemeVariableOf(settings)}:${scheme}`,
  );
  return {
    // It must also beat the dark values that the system declares.
    template: marks ? template.replaceAll(CLASS_SLOT, `${CLASS_SLOT}:not(_)`) : template,
    className: `theme-${name.replace(/[^\w-]/g, '_')}-${hash(layer + body)}${marks}`,
  };
}
