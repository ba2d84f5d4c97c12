import type { Data } from '@atomsheet/core/common';
import { rewriteWords } from '@atomsheet/core/syntax';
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

/** `$token`, with an optional sign, or `2--variable`. */
const REFERENCE = /([+-]?)((?<![\d.])(?:\d+(?:\.\d*)?|\.\d+))?(\$|--)([\w$-]+)/g;

/** Replaces the tokens in a value by variables. */
export function withVariables(value: string, prefix: string, scale: string | undefined): string {
  if (!value.includes('$') && !value.includes('--')) return value;

  return rewriteWords(value, (words) =>
    words.replace(
      REFERENCE,
      (match, sign: string, factor?: string, mark?: string, name?: string) => {
        if (!name) return match;
        if (mark === '--') return factor ? `calc(var(--${name})*${sign}${factor})` : match;
        if (factor) return match;

        const path = name.includes('$') ? name.replaceAll('$', '-') : dashed(scale) + name;
        const variable = `var(--${dashed(prefix)}${path})`;
        return sign ? `calc(${variable}*${sign}1)` : variable;
      },
    ),
  );
}

const CONTENT_AS_WRITTEN = /["']|^[a-z]+\(|-quote$|^(?:inherit|initial|none|normal|revert|unset)$/i;

/** Bare text in `content` is a string. */
export function quoteContent(value: string): string {
  return CONTENT_AS_WRITTEN.test(value) ? value : `"${value}"`;
}

const TWO_VALUES = /^(?:(?:margin|padding)(?:Block|Inline)|m(?:in|ax)Size)$/;

/** The two longhands that Stitches writes in place of some shorthands. */
export function splitShorthand(name: string, value: unknown): Data | undefined {
  if (!TWO_VALUES.test(name)) return;
  const [first, second = first] =
    typeof value === 'string' ? value.trim().split(/\s+(?![^(]*\))/) : [value];
  const isSize = name.endsWith('Size');
  return {
    [isSize ? name.replace('Size', 'BlockSize') : `${name}Start`]: first,
    [isSize ? name.replace('Size', 'InlineSize') : `${name}End`]: second,
  };
}

/** A value with its fallbacks. Browsers know the size `stretch` by other names. */
export function withFallbacks(name: string, value: string): string | string[] {
  return value.includes('stretch') &&
    /^(?:min|max)?(?:width|height|(?:block|inline)size)$/i.test(name)
    ? ['-moz-available', '-webkit-fill-available'].map((each) => value.replace('stretch', each))
    : value;
}

/** A trailing semicolon does no harm in Stitches. */
export function withoutSemicolon(value: string): string {
  return value.includes(';') ? value.replace(/;\s*$/, '') : value;
}
