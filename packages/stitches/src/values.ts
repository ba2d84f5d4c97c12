import type { Path } from '@atomsheet/core/common';
import {
  checkLength,
  keywordOf,
  quote,
  rewriteWords,
  type Token,
  tokenize,
} from '@atomsheet/core/syntax';
import { dashed } from './config';

/** The properties to whose numbers Stitches adds `px`. A test holds this against the real one. */
const PIXELS = new RegExp(
  `^(?:${[
    '(?:margin|padding|inset|scrollMargin|scrollPadding)(?:Top|Right|Bottom|Left|(?:Block|Inline)(?:Start|End)?)?',
    'border(?!Inline$)(?:Top|Right|Bottom|Left|(?:Block|Inline)(?:Start|End)?)?(?:Width)?',
    'border(?:Spacing|(?:(?:Top|Bottom)(?:Left|Right)|(?:Start|End){2})?Radius)',
    '(?:min|max)(?:Width|Height|(?:Block|Inline)?Size)',
    '(?:block|inline|font|background|containIntrinsic)Size',
    'width|height|top|right|bottom|left|gap|rowGap|flexBasis|perspective|verticalAlign',
    'column(?:Gap|Rule|RuleWidth|Width)|outline(?:Offset|Width)?',
    'grid(?:Auto|Template)(?:Columns|Rows)|(?:animation|transition)(?:Delay|Duration)',
    '(?:letter|word)Spacing|offset(?:Distance|Rotate)|(?:overflowClip|shape)Margin',
    'text(?:Decoration|DecorationThickness|Indent|UnderlineOffset)',
  ].join('|')})$`,
);

export function takesPixels(camelName: string): boolean {
  return PIXELS.test(camelName);
}

/** Whether a token is neither white space nor a comment. */
export function isSignificant({ type }: Token): boolean {
  return type !== 'space' && type !== 'comment';
}

/** `$token`, with an optional sign, or `2--variable`. */
const REFERENCE = /([+-]?)((?<![\d.])(?:\d+(?:\.\d*)?|\.\d+))?(\$|--)([\w$-]+)/g;

/** Replaces the tokens in a value by variables. It refuses a value that is, or gets, too long. */
export function withVariables(
  value: string,
  prefix: string,
  scale: string | undefined,
  path: Path,
): string {
  let { length } = value;
  checkLength(length, 'value', value, path);
  if (!value.includes('$') && !value.includes('--')) return value;

  function replace(
    match: string,
    sign: string,
    factor: string,
    mark: string,
    name: string,
  ): string {
    if (mark === '--') return factor ? `calc(var(--${name})*${sign}${factor})` : match;
    if (factor) return match;

    const words = name.includes('$') ? name.replaceAll('$', '-') : dashed(scale) + name;
    const variable = `var(--${dashed(prefix)}${words})`;
    checkLength((length += variable.length - match.length), 'value', value, path);
    return sign ? `calc(${variable}*${sign}1)` : variable;
  }
  return rewriteWords(value, (words) => words.replace(REFERENCE, replace));
}

/** A trailing semicolon does no harm in Stitches. */
export function withoutSemicolon(value: string): string {
  if (!value.includes(';')) return value;
  const tokens = tokenize(value);
  const end = tokens.findLastIndex((token) => isSignificant(token) && token.text !== ';') + 1;
  return tokens
    .slice(0, end)
    .map(({ text }) => text)
    .join('');
}

const CONTENT_KEYWORD = /-quote$|^(?:inherit|initial|none|normal|revert|unset)$/;

/** Whether a value of `content` is CSS. Anything else is bare text, of which spaces are a part. */
function isContentCss(value: string): boolean {
  const all = tokenize(value);
  const isLaidOut = all.some((token) => !isSignificant(token) && token.text.replaceAll(' ', ''));
  const tokens = isLaidOut ? all.filter(isSignificant) : all;
  const last = keywordOf(tokens.at(-1));
  return (
    tokens.some(({ type, text }) => type === 'string' || (type === 'bad' && /^["']/.test(text))) ||
    /^[a-z]+\(/.test(keywordOf(tokens[0])) ||
    (CONTENT_KEYWORD.test(last) && (tokens.length === 1 || last.endsWith('-quote')))
  );
}

/** Bare text in `content` is a string, in which escapes keep their meaning. */
export function quoteContent(value: string): string {
  return isContentCss(value) ? withoutSemicolon(value) : `"${value}"`;
}

/** What Stitches imports: a string or a `url()` with its conditions, or else a bare address. */
export function importTarget(value: string, path: Path): string {
  checkLength(value.length, 'at-rule', value, path);
  const first = tokenize(value).find(isSignificant);
  const isCss = first?.type === 'string' || keywordOf(first).startsWith('url(');
  return isCss ? withoutSemicolon(value) : quote(value);
}

/** A value with its fallbacks. Browsers know the size `stretch` by other names. */
export function withFallbacks(name: string, value: string): string | string[] {
  const isSize = /^(?:min|max)?(?:width|height|(?:block|inline)size)$/i.test(name);
  const tokens = isSize && /stretch|\\/i.test(value) ? tokenize(value) : [];
  const stretch = tokens.find((token) => keywordOf(token) === 'stretch');
  if (!stretch) return value;
  return ['-moz-available', '-webkit-fill-available'].map((size) =>
    tokens.map((token) => (token === stretch ? size : token.text)).join(''),
  );
}
