import { round, withAlpha } from './colors';
import { isObject, type Json, type JsonObject } from './json';
import { show, TokenError } from './report';
import type { Scale } from './scales';

/** What it takes to write the parts of one token. */
export interface Writer {
  /** CSS for a value that is read as a token of `scale` would be. */
  write(value: Json | undefined, scale: Scale): string;
  literal(value: Json | undefined): Json;
  warn(message: string): void;
}

function partsOf(value: Json, known: string, { warn }: Writer): JsonObject {
  const names = known.split(' ');
  if (!isObject(value) || !names.some((name) => name in value))
    throw new TokenError(`Expected an object with ${names.join(', ')}, not ${show(value)}.`);
  for (const key of Object.keys(value).filter((each) => !names.includes(each)))
    warn(`CSS has no place for its "${key}", which is left out.`);
  return value;
}

function required(parts: JsonObject, key: string): Json {
  const value = parts[key];
  if (value === undefined) throw new TokenError(`It has no "${key}". Add that to its value.`);
  return value;
}

function printShadow(value: Json, writer: Writer): string {
  const parts = partsOf(value, 'color offsetX offsetY blur spread inset x y type alpha', writer);
  const { x, y, offsetX = x, offsetY = y, blur, spread, inset, type, alpha } = parts;
  const color = writer.write(required(parts, 'color'), 'colors');
  return [
    ...(writer.literal(inset) === true || type === 'innerShadow' ? ['inset'] : []),
    ...[offsetX, offsetY, blur, spread].map((each) => writer.write(each || 0, 'space')),
    alpha === undefined ? color : withAlpha(color, writer.write(alpha, 'opacities')),
  ].join(' ');
}

function printStop(value: Json, writer: Writer): string {
  const parts = partsOf(value, 'color position', writer);
  const position = writer.write(required(parts, 'position'), 'numbers');
  const percent = Number.isFinite(+position)
    ? `${round(Math.min(Math.max(+position, 0), 1) * 100)}%`
    : `calc(clamp(0, ${position}, 1) * 100%)`;
  return `${writer.write(required(parts, 'color'), 'colors')} ${percent}`;
}

function printBorder(value: Json, writer: Writer): string {
  const parts = partsOf(value, 'width style color', writer);
  return [
    writer.write(required(parts, 'width'), 'borderWidths'),
    writer.write(parts.style ?? 'solid', 'borderStyles'),
    writer.write(required(parts, 'color'), 'colors'),
  ].join(' ');
}

function printStroke(value: Json, writer: Writer): string {
  const { dashArray } = partsOf(value, 'dashArray lineCap', writer);
  // A broken alias among the dashes is still a mistake.
  for (const dash of [dashArray ?? []].flat()) writer.write(dash, 'space');
  writer.warn('A CSS border has no dash pattern, so this style is "dashed".');
  return 'dashed';
}

function printTransition(value: Json, writer: Writer): string {
  const parts = partsOf(value, 'duration timingFunction delay', writer);
  return [
    writer.write(required(parts, 'duration'), 'durations'),
    writer.write(parts.timingFunction ?? 'ease', 'easings'),
    writer.write(parts.delay ?? 0, 'durations'),
  ].join(' ');
}

/** How to write an object, by scale. */
export const COMPOSITES: Partial<Record<Scale, (value: Json, writer: Writer) => string>> = {
  shadows: printShadow,
  gradients: printStop,
  borders: printBorder,
  borderStyles: printStroke,
  transitions: printTransition,
};

/** The parts of typography and of a composition: each one's scale, and its property if that differs. */
const FIELDS: readonly (readonly [RegExp, Scale, string?])[] = [
  [/^font(?:Family|Families|Name)$/, 'fonts', 'fontFamily'],
  [/^fontSizes?$/, 'fontSizes', 'fontSize'],
  [/^fontWeights?$/, 'fontWeights', 'fontWeight'],
  [/^lineHeights?$/, 'lineHeights', 'lineHeight'],
  [/^letterSpacing$/, 'letterSpacings'],
  [/^paragraphIndent$/, 'space', 'textIndent'],
  [/^text(?:Case|Transform)$/, 'other', 'textTransform'],
  [/^(?:textDecoration|textAlign|font(?:Style|Stretch|Variant\w*|\w+Settings))$/, 'other'],
  [/^(?:Webkit|MozOsx)FontSmoothing$/, 'other'],
  [/^fill$/, 'colors', 'background'],
  [/^(?:color|borderColor)$/, 'colors'],
  [/^itemSpacing$/, 'space', 'gap'],
  [/^spacing$/, 'space', 'padding'],
  [/^horizontalPadding$/, 'space', 'paddingInline'],
  [/^verticalPadding$/, 'space', 'paddingBlock'],
  [/^(?:padding(?:Top|Right|Bottom|Left)|wordSpacing)$/, 'space'],
  [/^(?:width|height|m(?:in|ax)(?:Width|Height))$/, 'sizes'],
  [/^borderRadius$/, 'radii'],
  [/^borderWidth$/, 'borderWidths'],
  [/^border$/, 'borders'],
  [/^boxShadow$/, 'shadows'],
  [/^opacity$/, 'opacities'],
];

/** What design tools call some values, as CSS has them. */
const FIGMA_KEYWORDS = new Map<string, [property: string, value: string]>([
  ['textTransform small-caps', ['fontVariantCaps', 'small-caps']],
  ['textTransform upper', ['textTransform', 'uppercase']],
  ['textTransform lower', ['textTransform', 'lowercase']],
  ['textTransform title', ['textTransform', 'capitalize']],
  ['textTransform original', ['textTransform', 'none']],
  ['textDecoration strikethrough', ['textDecoration', 'line-through']],
]);

/** The declarations of a mixin, by property. */
export function printFields(value: Json, writer: Writer): Map<string, string> {
  if (!isObject(value))
    throw new TokenError(`Expected an object with fontSize and the like, not ${show(value)}.`);
  const fields = new Map<string, string>();
  for (const [key, part] of Object.entries(value)) {
    const [, scale, property = key] = FIELDS.find(([pattern]) => pattern.test(key)) ?? [];
    const literal = writer.literal(part);
    if (literal === '') continue;
    const keyword =
      typeof part === 'string' &&
      FIGMA_KEYWORDS.get(`${property} ${part.toLowerCase().replace(/[ _]/g, '-')}`);
    if (keyword) fields.set(...keyword);
    else if (scale) fields.set(property, writer.write(part, scale));
    else if (!/^0(?:px)?$/.test(String(isObject(literal) ? literal.value : literal)))
      writer.warn(`CSS has no place for its "${key}", which is left out.`);
    if (scale === 'fontWeights' && /italic/i.test(String(literal)))
      fields.set('fontStyle', 'italic');
  }
  return fields;
}
