import { suggest } from '@atomsheet/core/common';
import { ALIAS, literalOf, targetOf } from './aliases';
import { isObject, type Json, objectAt } from './json';
import { wordsOf } from './names';
import { TokenError } from './report';
import type { Token, Tree } from './tree';

/** Each scale, with the types that lead to it and the first groups of a path that only repeat it. */
const SCALES = {
  colors: { types: 'color', groups: /^colou?rs?$/ },
  space: { types: 'spacing space paragraphSpacing paragraphIndent', groups: /^spac(?:es?|ings?)$/ },
  sizes: { types: 'sizing size', groups: /^siz(?:es?|ing)$/ },
  radii: { types: 'borderRadius radius', groups: /^(?:border|corner)?radi(?:us|i)$/ },
  borderWidths: { types: 'borderWidth', groups: /^(?:border|stroke)widths?$/ },
  borderStyles: { types: 'strokeStyle', groups: /^(?:border|stroke)styles?$/ },
  borders: { types: 'border', groups: /^borders?$/ },
  fonts: { types: 'fontFamily fontFamilies', groups: /^fonts?$|^(?:font)?famil(?:y|ies)$/ },
  fontSizes: { types: 'fontSize fontSizes', groups: /^(?:font|typography)(?:sizes?|scale)$/ },
  fontWeights: { types: 'fontWeight fontWeights', groups: /^(?:font)?weights?$/ },
  lineHeights: { types: 'lineHeight lineHeights', groups: /^(?:font)?lineheights?$/ },
  letterSpacings: { types: 'letterSpacing', groups: /^(?:font)?letterspacings?$/ },
  shadows: { types: 'shadow boxShadow', groups: /^(?:box)?shadows?$/ },
  gradients: { types: 'gradient', groups: /^gradients?$/ },
  durations: { types: 'duration time', groups: /^durations?$/ },
  easings: { types: 'cubicBezier', groups: /^easings?$/ },
  transitions: { types: 'transition', groups: /^transitions?$/ },
  opacities: { types: 'opacity', groups: /^opacit(?:y|ies)$/ },
  zIndices: { types: 'zIndex', groups: /^zind(?:ex|ices)$/ },
  typography: { types: 'typography composition', groups: /^typography$/ },
  numbers: { types: 'boolean math', groups: /^numbers?$/ },
  strings: { types: 'content', groups: /^strings?$/ },
  assets: { types: 'asset link', groups: /^assets?$/ },
  other: { types: 'textCase textDecoration fontStyle', groups: /^other$/ },
};

export type Scale = keyof typeof SCALES;

export const SCALE_NAMES = Object.keys(SCALES) as Scale[];

const BY_TYPE = new Map(
  SCALE_NAMES.flatMap((scale) => SCALES[scale].types.split(' ').map((type) => [type, scale])),
);

/** The types that do not say what a value is for. */
const GENERAL = ['dimension', 'number', 'float', 'string', 'text', 'other'];

/** The first that matches the words of a path, or Figma's scopes, gives the scale of a quantity. */
const BY_WORDS: readonly (readonly [RegExp, Scale])[] = [
  [/\b(?:line ?heights?|leading)\b/, 'lineHeights'],
  [/\b(?:letter ?spacings?|tracking)\b/, 'letterSpacings'],
  [/\b(?:radius|radii|corners?|round(?:ed|ing))\b/, 'radii'],
  [/\b(?:gaps?|gutters?|paddings?|margins?|insets?|offsets?|spac(?:es?|ings?|ers?))\b/, 'space'],
  [/\b(?:border|stroke|outline)s?\b/, 'borderWidths'],
  [/\bweights?\b/, 'fontWeights'],
  [
    /\b(?:fonts?|text|typography|type)\b.*\b(?:sizes?|scale)\b|\bsizes? font\b|fontsize/,
    'fontSizes',
  ],
  [/\b(?:opacity|opacities|alpha)\b/, 'opacities'],
  [/\bz ?ind(?:ex|ices)\b/, 'zIndices'],
  [/\b(?:durations?|delays?)\b/, 'durations'],
  [/\b(?:siz(?:es?|ing)|widths?|heights?|breakpoints?)\b/, 'sizes'],
];

export const LENGTHS: readonly Scale[] = [
  'space',
  'sizes',
  'radii',
  'borderWidths',
  'fontSizes',
  'letterSpacings',
];

function scaleOfQuantity(token: Token, isLength: boolean): Scale | undefined {
  const scopes = objectAt(token.node, '$extensions')['com.figma.scopes'];
  const scope = Array.isArray(scopes) ? scopes.join(' ') : '';
  const fits = (scale: Scale): boolean =>
    !isLength || scale === 'lineHeights' || LENGTHS.includes(scale);
  // Several scopes leave it open, and the path may know better.
  const isSure = Array.isArray(scopes) && scopes.length === 1;
  return [isSure ? scope : '', token.path.join(' '), scope]
    .map((text) => wordsOf(text).join(' '))
    .filter((words) => isLength || !/\b(?:ratio|multiplier|factor|count|columns)\b/.test(words))
    .flatMap((words) => BY_WORDS.filter(([pattern, scale]) => pattern.test(words) && fits(scale)))
    .at(0)?.[1];
}

/** Whether a value is arithmetic on aliases, as `{base} * 2` is. */
function isSum(value: Json): boolean {
  const rest = String(value).replace(ALIAS, '1');
  return rest !== value && /^(?:[\d.\s()*/+^-]|px|r?em)+$/.test(rest) && /[*/+^]| - /.test(rest);
}

/** The type that a value plainly has. */
function guessType(value: Json): string {
  if (typeof value !== 'object' && typeof value !== 'string') return typeof value;
  if (typeof value === 'string') {
    if (/^(?:#[\da-f]{3,8}$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\()/i.test(value))
      return 'color';
    if (/^-?[\d.]+m?s$/.test(value)) return 'duration';
    if (/^-?[\d.]+(?:[a-z]{1,5}|%)$/.test(value)) return 'dimension';
    return /^-?[\d.]+$/.test(value) || isSum(value) ? 'number' : 'other';
  }
  const first = Array.isArray(value) ? value[0] : value;
  if (!isObject(first)) return typeof first === 'number' ? 'cubicBezier' : 'fontFamily';
  if ('unit' in first) return guessType(`${first.value}${first.unit}`);
  if ('colorSpace' in first || 'r' in first || 'h' in first) return 'color';
  if ('blur' in first) return 'shadow';
  if ('fontSize' in first || 'fontFamily' in first) return 'typography';
  throw new TokenError('It has no type. Give it or its group a "$type".');
}

function typeOfGroups({ path, groupType }: Token, { groupTypes }: Tree): string | undefined {
  const types = path.map((_, end) => groupTypes.get(path.slice(0, end).join('.')));
  return groupType ?? types.findLast(Boolean);
}

/** Throws for a type that no format has. */
export function checkType(token: Token, tree: Tree): string | undefined {
  const written = token.type ?? typeOfGroups(token, tree);
  if (written === undefined) return;
  if (written.startsWith('custom-')) return 'other';
  const known = [...BY_TYPE.keys(), ...GENERAL];
  const type = known.find((each) => each.toLowerCase() === wordsOf(written).join(''));
  if (type) return type;
  throw new TokenError(
    `The type "${written}" is unknown. ${suggest(written, known)} For any CSS value, use "other".`,
  );
}

/** The scale of a token: by its type, then by its words, and then by what it refers to. */
export function scaleOf(token: Token, tree: Tree): Scale {
  const literal = literalOf(token.value, tree);
  const target = targetOf(token.value, tree);
  const inherited = target && !target.part.length ? scaleOf(target.token, tree) : undefined;
  const declared = inherited && !token.type ? undefined : checkType(token, tree);
  const isQuantity = inherited === 'numbers' || LENGTHS.includes(inherited!);
  if (!declared && inherited && !isQuantity) return inherited;

  const guessed = (): string =>
    isQuantity ? (inherited === 'numbers' ? 'number' : 'dimension') : guessType(literal);
  const type = declared === 'other' && isSum(literal) ? 'number' : (declared ?? guessed());
  const scale = BY_TYPE.get(type);
  if (scale) return scale;
  if (type === 'dimension')
    return scaleOfQuantity(token, true) ?? (LENGTHS.includes(inherited!) ? inherited! : 'space');
  if (type === 'number' || type === 'float') {
    const isBoolean = objectAt(token.node, '$extensions')['com.figma.type'] === 'boolean';
    return isBoolean ? 'numbers' : (scaleOfQuantity(token, false) ?? inherited ?? 'numbers');
  }

  const scopes = objectAt(token.node, '$extensions')['com.figma.scopes'] ?? '';
  const words = wordsOf(`${token.path.join(' ')} ${scopes}`).join(' ');
  if (/\b(?:famil(?:y|ies)|typeface|font stack)\b/.test(words)) return 'fonts';
  if (/\bweights?\b/.test(words) && weightOf(String(literal))) return 'fontWeights';
  const isKeyword = /\b(?:style|align(?:ment)?|case|decoration|transform)\b/.test(words);
  const isText = type !== 'other' && !(isKeyword && /^[a-z-]+$/i.test(String(literal)));
  return inherited ?? (isText ? 'strings' : 'other');
}

const WEIGHTS = [
  /^(?:thin|hairline)$/,
  /^(?:extra|ultra)light$/,
  /^light$/,
  /^(?:normal|regular|book|roman|)$/,
  /^medium$/,
  /^(?:semi|demi)bold$/,
  /^bold$/,
  /^(?:extra|ultra)bold$/,
  /^(?:black|heavy)$/,
  /^(?:extra|ultra)black$/,
];

/** The number for a weight such as `600`, `semi-bold` or `Bold Italic`. */
export function weightOf(text: string): number | undefined {
  if (+text >= 1 && +text <= 1000) return +text;
  const name = text.toLowerCase().replace(/italic|oblique|[\s_-]/g, '');
  const index = text ? WEIGHTS.findIndex((pattern) => pattern.test(name)) : -1;
  return index < 0 ? undefined : Math.min((index + 1) * 100, 950);
}

/** A path without the first groups that only name its scale: `font.size.sm` is `sm`. */
export function shorten(path: readonly string[], scale: Scale): readonly string[] {
  const own = path.filter((key) => key !== '$root');
  const names = (keys: readonly string[]): boolean =>
    SCALES[scale].groups.test(
      keys
        .join('')
        .toLowerCase()
        .replace(/\b[\s-]|(?<=.)_/g, ''),
    );
  const start = /^(?:sizes?|typography)$/i.test(own[0] ?? '') ? 1 : 0;
  const count = [2, 1].find(
    (end) => end < own.length && (names(own.slice(0, end)) || names(own.slice(start, end))),
  );
  return own.slice(count ?? 0);
}
