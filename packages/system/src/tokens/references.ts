import { DEV, type Path, refuse, suggest } from '@atomsheet/core/common';
import { checkLength, rewriteWords } from '@atomsheet/core/syntax';

export type TokenValue = string | number;

export interface DesignToken {
  /** The keys that lead to it in its scale. Joined by dots, they are its name. */
  readonly keys: readonly string[];
  readonly initial: TokenValue;
  /** What it is instead under `light` or `dark`. */
  readonly byScheme?: ReadonlyMap<string, TokenValue>;
  /** What it is under some of the system's named conditions. */
  readonly byCondition?: ReadonlyMap<string, TokenValue>;
}

/** Tokens by scale and name. */
export type TokenTable = ReadonlyMap<string, ReadonlyMap<string, DesignToken>>;

/** What a value can refer to. A local token has no scale. */
export interface Reference {
  readonly scale: string | undefined;
  readonly name: string;
}

const NAME = '[\\w\\x80-\\uffff]+(?:[.-]+[\\w\\x80-\\uffff]+)*';

export const TOKEN_NAME = /* @__PURE__ */ (() => new RegExp(`^${NAME}$`))();

/** A reference with its sign and its opacity, or else the start or the end of a function. */
const REFERENCE = /* @__PURE__ */ (() =>
  new RegExp(
    `(-?)\\$(?:(${NAME}|)\\$)?(${NAME})(?:/(\\d+(?:\\.\\d+)?%?)(?![\\w%.]))?|(?<![\\w-])[\\w-]*\\(|\\)`,
    'g',
  ))();

/** The functions in which a slash has a meaning of its own. */
const TAKES_SLASH =
  /^(?:(?:rgb|hsl)a?|hwb|(?:ok)?l(?:ab|ch)|color|calc|min|max|clamp|round|mod|rem|abs|)\($/i;

const COLOUR =
  /^(?:#|\$colors\$|(?:(?:rgb|hsl)a?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark)\()/i;

/** A token of `colors` may also hold only channels, as `0 0 0`. */
function isColour(scale: string, { initial }: DesignToken): boolean {
  return scale === 'colors' ? !/^[\d.]/.test(String(initial)) : COLOUR.test(String(initial));
}

export function variableOf(prefix: string, { scale = '', name }: Reference): string {
  return `--${prefix}${scale}-${name}`.replaceAll('.', '_');
}

function withOpacity(colour: string, opacity: string): string {
  return `color-mix(in srgb,${colour} ${parseFloat(opacity)}%,transparent)`;
}

/** The CSS for one token that is named with its scale. It needs no table, so a compiled app has it too. */
export function expressionOf(
  text: string,
  prefix: string,
  isKnown: (reference: Reference) => boolean,
): string {
  const [, minus, scale, name, opacity] =
    /^(-?)\$([^$]+)\$([^$/]+)(?:\/(100|\d?\d(?:\.\d+)?))?$/.exec(text) ?? [];
  if (!name || !isKnown({ scale, name })) {
    refuse(
      'token',
      text,
      ['token()'],
      name
        ? 'The system has no such token.'
        : 'Write "$scale$name", with any opacity from 0 to 100.',
    );
  }
  const variable = `var(${variableOf(prefix, { scale, name })})`;
  return minus ? `calc(${variable} * -1)` : opacity ? withOpacity(variable, opacity) : variable;
}

function describeUnknown(name: string, scales: readonly string[], tokens: TokenTable): string {
  const near = scales.flatMap((scale) => [...(tokens.get(scale)?.keys() ?? [])]);
  const member = near.find((known) => known.startsWith(`${name}.`));
  if (member)
    return `It is a group. Name one of its tokens, such as "$${member}". For one that varies, write "@dark".`;
  if (near.length)
    return suggest(
      `$${name}`,
      near.map((known) => `$${known}`),
    );

  const all = [...tokens].flatMap(([scale, values]) =>
    [...values.keys()].map((known) => `$${scale}$${known}`),
  );
  return `Name one of the system's scales. ${suggest(`$${scales[0] ?? ''}$${name}`, all)}`;
}

export interface ReferenceScope {
  readonly tokens: TokenTable;
  /** Where a `$name` with no scale is looked up. */
  readonly scales: readonly string[];
  readonly path: Path;
}

/** Replaces each token in a value by what `write` gives for it. */
export function replaceReferences(
  value: string,
  { tokens, scales, path }: ReferenceScope,
  write: (reference: Reference) => string,
): string {
  if (!value.includes('$')) return value;

  let { length } = value;
  checkLength(length, 'value', value, path);

  const functions: string[] = [];

  function replace(
    match: string,
    minus: string,
    given: string | undefined,
    name: string | undefined,
    opacity: string | undefined,
  ): string {
    if (name === undefined) {
      if (match === ')') functions.pop();
      else functions.push(match);
      return match;
    }
    const candidates = given ? [given] : scales;
    const isLocal = given === '';
    const scale = isLocal ? undefined : candidates.find((each) => tokens.get(each)?.has(name));
    if (!scale && !isLocal) {
      refuse(
        'token',
        match,
        path,
        DEV
          ? describeUnknown(name, candidates, tokens)
          : 'Add it to the tokens of createSystem(), or write $scale$name.',
      );
    }
    const text = write({ scale, name });
    checkLength((length += text.length - match.length), 'value', value, path);
    const signed = minus ? `calc(${text} * -1)` : text;
    if (opacity === undefined) return signed;

    const around = functions.findLast((each) => each !== 'var(') ?? 'none';
    if (!scale || TAKES_SLASH.test(around) || !isColour(scale, tokens.get(scale)!.get(name)!)) {
      return `${signed}/${opacity}`;
    }
    if (parseFloat(opacity) > 100)
      refuse('opacity', match, path, DEV && 'Use a number from 0 to 100.');
    return withOpacity(signed, opacity);
  }
  return rewriteWords(value, (words) => words.replace(REFERENCE, replace));
}
