import { abridge } from '@atomsheet/core/common';
import { keywordOf, readTokens, type Token, trim } from '@atomsheet/core/syntax';
import type { AtRuleNode, DeclarationNode } from '../nodes';
import { TextError } from '../position';

// What a file cannot say, each with the way to say it.

const FIXES: readonly { readonly names: RegExp; readonly fix: string }[] = [
  {
    names: /^@import$/,
    fix: 'Import that file from JavaScript, or put the import in createThemeStyles().',
  },
  {
    names:
      /^@(?:apply|tailwind|reference|theme|utility|variant|custom-variant|screen|config|plugin|source)$/,
    fix: 'It is Tailwind\'s, which does not run on this file. Write the declarations, or add its classes with "@class a b;".',
  },
  {
    names:
      /^@(?:use|forward|include|mixin|define-mixin|add-mixin|extend|each|for|while|if|else|at-root)$/,
    fix: 'It needs Sass or a PostCSS plugin, and none runs on this file. Write the CSS that it gives, or share a class with "composes: name;".',
  },
  { names: /^@custom-selector$/, fix: 'Write the selector where it is used, in ":is()".' },
  { names: /^@nest$/, fix: 'Leave the word out, and keep its selector.' },
  {
    names: /^@namespace$/,
    fix: 'It cannot reach the rules of a sheet. Use an attribute or a class in the selector.',
  },
  {
    names: /^@(?:system|name|order|charset|value|custom-media)$/,
    fix: 'Move it to the top level.',
  },
  { names: /^@(?:class|defaults|variants)$/, fix: 'Put this in a class.' },
];

/** Refuses an at-rule that a file is known not to take. */
export function checkKnownAtRule({ name, offset }: AtRuleNode): void {
  const { fix } = FIXES.find(({ names }) => names.test(name)) ?? {};
  if (fix) throw new TextError(`"${name}" cannot stand here. ${fix}`, offset);
}

export function refuseAtRule({ name, params, nodes, offset }: AtRuleNode): never {
  const condition = nodes && !params ? 'If it is a condition of a system, add "@system". ' : '';
  throw new TextError(
    `"${abridge(name)}" is not known here. ${condition}If it is newer than Atomsheet, put "@raw" before it.`,
    offset,
  );
}

function someToken(tokens: readonly Token[], test: (token: Token) => boolean): boolean {
  return tokens.some((token) => test(token) || someToken(token.children ?? [], test));
}

/** Refuses what only a preprocessor could make sense of, and a browser would drop in silence. */
export function checkPlainValue(
  { name, value, offset }: DeclarationNode,
  hasSystem: boolean,
): void {
  if (name.startsWith('--') || !(value.includes('$') || value.includes('('))) return;
  const tokens = readTokens(value, 'value', []);
  if (!hasSystem && someToken(tokens, ({ text }) => text === '$')) {
    throw new TextError(
      `"${abridge(value)}" has a "$". For a token add "@system", or else use a CSS variable.`,
      offset,
    );
  }
  if (someToken(tokens, (token) => keywordOf(token) === 'theme(')) {
    throw new TextError(
      '"theme()" is Tailwind\'s, which does not run on this file. Use a CSS variable.',
      offset,
    );
  }
}

/** Refuses a custom media query that is left once the file's own are written out. */
export function checkPlainQuery({ name, params, offset }: AtRuleNode): void {
  const isCustom = ({ text, children = [] }: Token): boolean =>
    text === '(' && !!trim(children)[0]?.text.startsWith('--');
  if (name === '@media' && someToken(readTokens(params, 'query', []), isCustom)) {
    throw new TextError(
      `"${abridge(params)}" names a query that this file does not define. Add its "@custom-media" here, or use a condition of a system.`,
      offset,
    );
  }
}
