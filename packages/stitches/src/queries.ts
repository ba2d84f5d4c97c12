import { DEV, MAX_SELECTOR_LENGTH, type Path, refuse, suggest } from '@atomsheet/core/common';
import {
  type AtRule,
  isDefinition,
  keywordOf,
  print,
  readAtRule,
  readTokens,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';
import { type Config, ownValue } from './config';
import { withoutRanges } from './ranges';
import { isSignificant } from './values';

/** The query that a key such as `@md` names. */
function namedBy(key: string, { media }: Config, path: Path): string | undefined {
  const lookUp = (text: string): string | undefined =>
    text[0] === '@' ? ownValue(media, text.slice(1)) : undefined;
  return lookUp(key) ?? lookUp(print(readTokens(key, 'query', path)));
}

function suggestAtRule(key: string, { media }: Config): string {
  const names = [...Object.keys(media), 'media', 'supports', 'container', 'layer', 'scope'];
  return suggest(
    key,
    names.map((name) => `@${name}`),
  );
}

/** Tells of an at-rule in a component that is passed on, but can hardly be what was meant. */
export function warnOfAtRule({ name, prelude, text }: AtRule, config: Config, style: string): void {
  const start = `Atomsheet: "${text}" in a Stitches style (${style})`;
  if (isDefinition(name)) {
    console.warn(`${start} defines nothing, as in Stitches. Move it to globalCss.`);
  } else if (!prelude.length) {
    console.warn(`${start} is not in the media option. ${suggestAtRule(text, config)}`.trim());
  }
}

function withBounds(rule: AtRule, path: Path): AtRule {
  if (rule.name !== '@media' && rule.name !== '@container') return rule;
  return readAtRule(print(withoutRanges(readTokens(rule.text, 'query', path), path)), path);
}

/** Whether a key is an at-rule, and no selector. */
export function isAtRule(key: string): boolean {
  if (key[0] === '@' || !key.includes('@')) return key[0] === '@';
  return key.length <= MAX_SELECTOR_LENGTH && tokenize(key).find(isSignificant)?.text[0] === '@';
}

/** Checks an at-rule, and writes out a named or a range query. */
export function readCondition(key: string, config: Config, path: Path): AtRule {
  const named = namedBy(key, config, path);
  const rule = readAtRule(named === undefined ? key : `@media ${named}`, path);
  return rule.name === '@raw'
    ? { ...rule, text: readAtRule(print(rule.prelude), path).text }
    : withBounds(rule, path);
}

/** The media query for a key of a responsive prop, which may leave out `@media`. */
export function queryOf(key: string, config: Config, path: Path): string {
  const tokens = readTokens(namedBy(key, config, path) ?? key, 'query', path);
  const query = keywordOf(tokens[0]) === '@media' ? trim(tokens.slice(1)) : tokens;
  if (query[0]?.text[0] === '@') refuse('at-rule', key, path, DEV && suggestAtRule(key, config));
  return print(query);
}
