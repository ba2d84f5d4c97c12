import type { ColorScheme } from '@aesthetic/types';
import type { Theme } from '@atomsheet/core';
import { DEV, MAX_ELEMENT_LENGTH, type Path, refuse } from '@atomsheet/core/common';
import { print, readTokens } from '@atomsheet/core/syntax';
import { replaceReferences, type TokenTable, type TokenValue, variableOf } from './references';
import { scopeOfToken, textOfToken, valueIn } from './table';

/** Tokens that each refer to the next. */
const MAX_CHAIN = 256;

interface Resolved {
  readonly keys: readonly string[];
  readonly value: TokenValue;
}

/** Puts values back into the groups in which they were written. */
function inGroups(values: readonly Resolved[], depth: number): object {
  const groups = new Map<string, Resolved[]>();
  for (const each of values) {
    const key = each.keys[depth]!;
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(each);
  }
  return Object.fromEntries(
    [...groups].map(([key, members]) => [
      key,
      members[0]!.keys.length === depth + 1 ? members[0]!.value : inGroups(members, depth + 1),
    ]),
  );
}

/** The tokens as plain values, with every reference followed. */
export function resolveTokens(
  tokens: TokenTable,
  scheme: ColorScheme,
  prefix: string,
  path: Path,
): Theme['tokens'] {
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

    let value = resolved.get(id) ?? valueIn(scheme, tokens.get(scale)!.get(name)!);
    if (!resolved.has(id) && typeof value === 'string') {
      let last: TokenValue | undefined;
      const scope = scopeOfToken(tokens, scale, name, path);
      const text = replaceReferences(value, scope, (reference) => {
        if (!reference.scale) return `var(${variableOf(prefix, reference)})`;
        last = resolve(reference.scale, reference.name, [...trail, id]);
        return textOfToken(reference.scale, last);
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

  const scales = [...tokens].map(([scale, members]) => {
    const values = [...members].map(([name, { keys }]) => ({
      keys,
      value: resolve(scale, name, []),
    }));
    return [scale, inGroups(values, 0)];
  });
  return Object.fromEntries(scales);
}
