import { keywordOf, print, type Token, trim } from '@atomsheet/core/syntax';
import type { Setting } from './statements';

type Value = readonly Token[] | undefined;

/** The custom properties of one element. A value that lacks a variable is `undefined`. */
export interface Variables {
  valueOf(name: string): Value;
  textOf(name: string): string;
  substitute(tokens: readonly Token[]): Value;
}

/** A variable is resolved on the element that sets it, and inherited as that result. */
export function createVariables(settings: readonly Setting[], parent?: Variables): Variables {
  const own = new Map(settings.map(({ property, value }) => [property, value]));
  const resolved = new Map<string, Value>();

  function valueOf(name: string): Value {
    const value = own.get(name);
    const keyword = value?.length === 1 ? keywordOf(value[0]) : '';
    if (!value || keyword === 'inherit' || keyword === 'unset') return parent?.valueOf(name);
    if (keyword === 'initial') return undefined;
    if (!resolved.has(name)) {
      // A cycle comes back here, and finds no value.
      resolved.set(name, undefined);
      resolved.set(name, substitute(value));
    }
    return resolved.get(name);
  }

  function substituteOne(token: Token): Value {
    if (!token.children) return [token];
    if (keywordOf(token) !== 'var(') {
      const children = substitute(token.children);
      return children && [{ ...token, children }];
    }
    const [name, ...rest] = trim(token.children);
    const comma = rest.findIndex(({ text }) => text === ',');
    const value = name && valueOf(name.text);
    return value ?? (comma < 0 ? undefined : substitute(trim(rest.slice(comma + 1))));
  }

  function substitute(tokens: readonly Token[]): Value {
    const values = tokens.map(substituteOne);
    return values.every((value) => value !== undefined) ? values.flat() : undefined;
  }

  return { valueOf, substitute, textOf: (name) => print(valueOf(name) ?? []) };
}
