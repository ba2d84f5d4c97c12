import { DEV, type Path, refuse, suggest } from '@atomsheet/core/common';
import { checkLength, rewriteWords } from '@atomsheet/core/syntax';

export type TokenValue = string | number;

/** Token values by scale and name. */
export type TokenTable = ReadonlyMap<string, ReadonlyMap<string, TokenValue>>;

/** What a value can refer to. A local token has no scale. */
interface Reference {
  readonly scale: string | undefined;
  readonly name: string;
}

const NAME = '[\\w\\x80-\\uffff]+(?:[.-]+[\\w\\x80-\\uffff]+)*';

export const TOKEN_NAME = /* @__PURE__ */ (() => new RegExp(`^${NAME}$`))();

const REFERENCE = /* @__PURE__ */ (() => new RegExp(`(-?)\\$(?:(${NAME}|)\\$)?(${NAME})`, 'g'))();

export function variableOf(prefix: string, { scale = '', name }: Reference): string {
  return `--${prefix}${scale}-${name}`.replaceAll('.', '_');
}

function describeUnknown(name: string, scales: readonly string[], tokens: TokenTable): string {
  const near = scales.flatMap((scale) => [...(tokens.get(scale)?.keys() ?? [])]);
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

interface ReferenceScope {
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

  function replace(match: string, minus: string, given: string | undefined, name: string): string {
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
    return minus ? `calc(${text} * -1)` : text;
  }
  return rewriteWords(value, (words) => words.replace(REFERENCE, replace));
}
