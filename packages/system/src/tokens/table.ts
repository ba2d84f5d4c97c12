import type { Theme } from '@atomsheet/core';
import {
  DEV,
  entriesOf,
  MAX_ELEMENT_LENGTH,
  type Path,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import { expectData, parseBody } from '@atomsheet/core/parser';
import { print, readTokens } from '@atomsheet/core/syntax';
import {
  replaceReferences,
  TOKEN_NAME,
  type TokenTable,
  type TokenValue,
  variableOf,
} from './references';
import { isLengthScale } from './scales';

/** Tokens that each refer to the next. */
const MAX_CHAIN = 256;

function checkName(
  name: string,
  known: ReadonlyMap<string, unknown> | undefined,
  path: Path,
): void {
  if (known ? !known.has(name) : !TOKEN_NAME.test(name)) {
    refuse(
      'token',
      name,
      path,
      DEV &&
        (known
          ? `A theme can change only the system's tokens. ${suggest(name, known.keys())}`
          : 'Use letters, digits, "_", "-" and ".".'),
    );
  }
}

/** Reads a system's tokens, or a theme's changes to `base`. */
export function readTokenTable(input: unknown, path: Path, base?: TokenTable): TokenTable {
  const tokens = new Map(base);
  for (const [scale, values] of entriesOf(expectData(input ?? {}, path))) {
    checkName(scale, base, path);
    const place = [...path, scale];
    const merged = new Map(base?.get(scale));
    for (const [name, value] of entriesOf(expectData(values, place))) {
      checkName(name, base?.get(scale), place);
      if (typeof value !== 'string' && !Number.isFinite(value)) {
        refuse('token', name, place, DEV && 'Give it a string or a finite number.');
      }
      merged.set(name, value as TokenValue);
    }
    tokens.set(scale, merged);
  }
  return tokens;
}

function textOf(scale: string, value: TokenValue): string {
  return typeof value === 'number' && isLengthScale(scale) ? `${value}px` : String(value);
}

function scalesFor(scale: string): string[] {
  return [scale, 'colors'];
}

/** The custom properties for all tokens. A reference stays a `var()`. */
export function declareTokens(tokens: TokenTable, prefix: string, path: Path): string[] {
  return [...tokens].flatMap(([scale, values]) =>
    [...values].map(([name, value]) => {
      const scope = { tokens, scales: scalesFor(scale), path: [...path, scale, name] };
      const text = replaceReferences(
        textOf(scale, value),
        scope,
        (reference) => `var(${variableOf(prefix, reference)})`,
      );
      return parseBody(variableOf(prefix, { scale, name }), [text], scope.path).text;
    }),
  );
}

/** The tokens as plain values, with every reference followed. */
export function resolveTokens(tokens: TokenTable, prefix: string, path: Path): Theme['tokens'] {
  const resolved = new Map<string, TokenValue>();
  let length = 0;

  function resolve(scale: string, name: string, trail: readonly string[]): TokenValue {
    const id = `$${scale}$${name}`;
    if (trail.includes(id)) {
      const cycle = [...trail.slice(trail.indexOf(id)), id].join(' → ');
      refuse('token cycle', cycle, path, DEV && 'Give one of them a value of its own.');
    }

    if (trail.length > MAX_CHAIN) {
      refuse('token', id, path, DEV && `It ends a chain of ${MAX_CHAIN} references. Shorten that.`);
    }

    let value = resolved.get(id) ?? tokens.get(scale)!.get(name)!;
    if (!resolved.has(id) && typeof value === 'string') {
      let last: TokenValue | undefined;
      const scope = { tokens, scales: scalesFor(scale), path: [...path, scale, name] };
      const text = replaceReferences(value, scope, (reference) => {
        if (!reference.scale) return `var(${variableOf(prefix, reference)})`;
        last = resolve(reference.scale, reference.name, [...trail, id]);
        return textOf(reference.scale, last);
      });
      if ((length += text.length) > MAX_ELEMENT_LENGTH) {
        refuse(
          'token',
          id,
          path,
          DEV && `All tokens together may have ${MAX_ELEMENT_LENGTH} characters.`,
        );
      }

      // A token that only names a number, or negates it, is a number too.
      const bare = last === undefined ? '' : print(readTokens(value, 'value', scope.path));
      const sign = /^(-?)\$[^\s,/]+$/.exec(bare)?.[1];
      value = typeof last === 'number' && sign !== undefined ? (sign ? -last : last) : text;
    }
    resolved.set(id, value);
    return value;
  }

  return Object.fromEntries(
    [...tokens].map(([scale, values]) => [
      scale,
      Object.fromEntries([...values.keys()].map((name) => [name, resolve(scale, name, [])])),
    ]),
  );
}
