import type { Json, JsonObject } from './json';
import { show, TokenError } from './report';

const OWN_FUNCTION = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];
const IN_COLOR = [
  'srgb',
  'srgb-linear',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'xyz-d65',
  'xyz-d50',
];

export const round = (value: number): number => Number(value.toFixed(6));

/** Hex, if that loses nothing. Figma's numbers are bytes with the noise of a 32-bit float. */
function hexOf(channels: readonly Json[]): string | undefined {
  const bytes = channels.map((each) => (typeof each === 'number' ? each * 255 : NaN));
  if (!bytes.every((each) => each >= 0 && each <= 255 && Math.abs(each - Math.round(each)) < 0.02))
    return;
  return `#${bytes.map((each) => Math.round(each).toString(16).padStart(2, '0')).join('')}`;
}

/** The objects that came before `colorSpace`. Channels above 1 are bytes. */
function modernise(color: JsonObject): JsonObject {
  const { r, g, b, h, s, l, a: alpha } = color;
  if (h !== undefined) return { colorSpace: 'hsl', components: [h, s ?? null, l ?? null], alpha };
  if (r === undefined) return color;
  const channels = [r, g, b].map(Number);
  const top = channels.some((each) => each > 1) ? 255 : 1;
  return { colorSpace: 'srgb', components: channels.map((each) => each / top), alpha };
}

/** A colour object, with no aliases in it, as CSS. */
export function printColor(color: JsonObject): string {
  const { colorSpace, channels, components = channels, alpha = 1, hex } = modernise(color);
  const space = String(colorSpace);
  if (typeof alpha !== 'number' || alpha < 0 || alpha > 1)
    throw new TokenError(`The alpha ${show(alpha)} is no number from 0 to 1.`);
  if (!components && typeof hex === 'string' && /^#[\da-f]{6}$/i.test(hex)) {
    const bytes = [...Buffer.from(hex.slice(1), 'hex')];
    return printColor({ colorSpace: 'srgb', components: bytes.map((each) => each / 255), alpha });
  }
  if (!colorSpace) throw new TokenError(`${show(color)} is no colour. Give it a "colorSpace".`);
  if (![...OWN_FUNCTION, ...IN_COLOR].includes(space)) {
    const known = [...IN_COLOR, ...OWN_FUNCTION].join(', ');
    throw new TokenError(`The colour space ${show(colorSpace)} is unknown. Use one of ${known}.`);
  }
  const isComponent = (each: Json): boolean => each === 'none' || Number.isFinite(each);
  if (!Array.isArray(components) || components.length !== 3 || !components.every(isComponent))
    throw new TokenError(`A colour has three numbers or "none", not ${show(components)}.`);

  const short = space === 'srgb' && hexOf(alpha < 1 ? [...components, alpha] : components);
  if (short) return short;
  const parts = components.map((each, index) =>
    each === 'none' ? each : `${round(Number(each))}${index && space[0] === 'h' ? '%' : ''}`,
  );
  const body = parts.join(' ') + (alpha < 1 ? ` / ${round(alpha)}` : '');
  return OWN_FUNCTION.includes(space) ? `${space}(${body})` : `color(${space} ${body})`;
}

export const withAlpha = (color: string, alpha: string): string =>
  `rgb(from ${color} r g b / ${alpha})`;

/** A modifier of Tokens Studio, as CSS that follows its colour through themes. */
export function modifyColor(
  color: string,
  { type, space }: JsonObject,
  amount: string,
  other: () => string,
): string {
  if (type === 'alpha') return withAlpha(color, amount);
  if (type === 'mix') return `color-mix(in srgb, ${color}, ${other()} calc(${amount} * 100%))`;
  if (type !== 'lighten' && type !== 'darken')
    throw new TokenError(`The modifier ${show(type)} is not lighten, darken, mix or alpha.`);
  const lightness = `calc(l + (${type === 'lighten' ? 100 : 0} - l) * ${amount})`;
  if (space === 'hsl') return `hsl(from ${color} h s ${lightness})`;
  if (space === 'lch') return `lch(from ${color} ${lightness} calc(c * (1 - ${amount})) h)`;
  const end = type === 'lighten' ? 'white' : 'black';
  const within = space === 'p3' ? 'display-p3' : 'srgb';
  return `color-mix(in ${within}, ${color}, ${end} calc(${amount} * 100%))`;
}
