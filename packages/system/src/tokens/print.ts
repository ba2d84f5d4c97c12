import type { ColorScheme } from '@aesthetic/types';
import { DEV, type Path, refuse } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { CLASS_SLOT, type Range } from '@atomsheet/core/model';
import { parseBody, replaceTokens } from '@atomsheet/core/parser';
import { negate, print, readTokens } from '@atomsheet/core/syntax';
import {
  type DesignToken,
  type Reference,
  replaceReferences,
  type TokenTable,
  type TokenValue,
  variableOf,
} from './references';
import { scopeOfToken, textOfToken, valueIn } from './table';

// Tokens as custom properties. A reference stays a `var()`.

/** A token, with its place in a table. */
export interface Listed extends Reference {
  readonly scale: string;
  readonly token: DesignToken;
}

export function listTable(tokens: TokenTable): Listed[] {
  return [...tokens].flatMap(([scale, members]) =>
    [...members].map(([name, token]) => ({ scale, name, token })),
  );
}

/** What it takes to write a system's tokens. */
export interface TokenFormat {
  readonly prefix: string;
  readonly conditions: ReadonlyMap<string, string>;
  /** For each condition that differs from element to element, the variables that follow it. */
  readonly followers: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Whether a condition holds for the whole page or not at all. */
const isOfPage = (condition: string): boolean => /^@(?:media|supports)/.test(condition);

/*
 * A token is declared on the root and on a theme's element, and inherited from there. But a selector
 * or a container query has to be asked of each element. So under such a condition a token has a twin,
 * which is inherited, and each element that meets the condition takes the twin's value.
 */
const twinOf = (variable: string, condition: string): string => `${variable}--${condition}`;

/** The twin that an element takes in a container that does not match, inside one that does. No condition has this name. */
const RESET = 'initial';

/** The variables that any value of a token refers to. */
function referencesOf(
  { scale, name, token }: Listed,
  tokens: TokenTable,
  prefix: string,
): string[] {
  const found: string[] = [];
  const values = [
    token.initial,
    ...(token.byScheme?.values() ?? []),
    ...(token.byCondition?.values() ?? []),
  ];
  for (const value of values) {
    replaceReferences(String(value), scopeOfToken(tokens, scale, name, ['tokens']), (reference) =>
      String(found.push(variableOf(prefix, reference))),
    );
  }
  return found;
}

/** The tokens that vary under each such condition, and those that refer to them. */
export function findFollowers(
  tokens: TokenTable,
  { prefix, conditions }: Omit<TokenFormat, 'followers'>,
): TokenFormat['followers'] {
  const followers = new Map<string, Set<string>>();
  for (const [name, condition] of conditions) {
    const all = isOfPage(condition) ? [] : listTable(tokens);
    const own = all.filter(({ token }) => token.byCondition?.has(name));
    const variables = new Set(own.map((each) => variableOf(prefix, each)));
    for (let size = 0; size < variables.size;) {
      size = variables.size;
      for (const each of all) {
        const follows = referencesOf(each, tokens, prefix).some((other) => variables.has(other));
        if (follows) variables.add(variableOf(prefix, each));
      }
    }
    if (variables.size) followers.set(name, variables);
  }
  const ofContainers = [...followers].filter(([name]) =>
    conditions.get(name)!.startsWith('@container'),
  );
  const reset = new Set(ofContainers.flatMap(([, variables]) => [...variables]));
  return reset.size ? new Map([[RESET, reset], ...followers]) : followers;
}

/** Only the system can give a token a twin, since every theme must then declare it. */
function checkFollowing(
  each: Listed,
  { prefix, conditions, followers }: TokenFormat,
  { tokens, path }: Printing,
): void {
  const references = followers.size ? referencesOf(each, tokens, prefix) : [];
  for (const [name, condition] of followers.size || each.token.byCondition ? conditions : []) {
    const variables = followers.get(name);
    const varies =
      each.token.byCondition?.has(name) || references.some((other) => variables?.has(other));
    if (!varies || isOfPage(condition) || variables?.has(variableOf(prefix, each))) continue;
    refuse(
      'condition',
      `@${name}`,
      [...path, each.scale, each.name],
      DEV &&
        "The token, or one that it refers to, varies by it. Give the system's token a value for it first.",
    );
  }
}

/** The rules that give each element the twins of some tokens. They beat a theme's own. */
export function printFollowing(
  some: readonly Listed[],
  { prefix, conditions, followers }: TokenFormat,
): string[] {
  return [...followers].flatMap(([name, variables]) => {
    const own = some
      .map((each) => variableOf(prefix, each))
      .filter((variable) => variables.has(variable));
    const body = own.map((variable) => `${variable}:var(${twinOf(variable, name)})`).join(';');
    if (name === RESET) {
      const queries = [...followers.keys()].flatMap((each) => conditions.get(each) ?? []);
      const ranges = body
        ? queries.filter((query) => query.startsWith('@container')).map(negate)
        : [];
      return ranges.map((range) => wrap(range, `:where(*):not(_ _ _){${body}}`));
    }
    const condition = conditions.get(name)!;
    const isAtRule = condition[0] === '@';
    const selector = print(
      replaceTokens(readTokens(isAtRule ? '&' : condition, 'selector', []), (token) =>
        token.text === '&' ? readTokens(':where(*)', 'selector', []) : token,
      ),
    );
    return body ? wrap(isAtRule ? [condition] : [], `:where(${selector}):not(_ _ _){${body}}`) : [];
  });
}

interface Printing {
  readonly tokens: TokenTable;
  readonly scheme: ColorScheme;
  readonly path: Path;
  /** Declarations to stand first. */
  readonly first?: readonly string[];
}

/** The rules that declare some tokens, in order, with `CLASS_SLOT` for their selector. */
export function printTokens(
  some: readonly Listed[],
  format: TokenFormat,
  printing: Printing,
): string[] {
  const { prefix, conditions, followers } = format;
  const { tokens, scheme, path, first = [] } = printing;

  function declare(each: Listed, value: TokenValue, twin?: string): string {
    const nameOf = (reference: Reference): string => {
      const variable = variableOf(prefix, reference);
      return twin && followers.get(twin)!.has(variable) ? twinOf(variable, twin) : variable;
    };
    const scope = scopeOfToken(tokens, each.scale, each.name, path);
    const text = replaceReferences(
      textOfToken(each.scale, value),
      scope,
      (reference) => `var(${nameOf(reference)})`,
    );
    return parseBody(nameOf(each), [text], scope.path).text;
  }

  const order = [...conditions.keys()];

  /** A token under a condition of the page, or under none, with its twins. Of two conditions, the later wins. */
  function declareWithTwins(each: Listed, condition?: string): string[] {
    const { byCondition } = each.token;
    const value = condition ? byCondition?.get(condition) : valueIn(scheme, each.token);
    if (value === undefined) return [];
    const twins = [...followers].flatMap(([name, variables]) => {
      const own =
        order.indexOf(name) > order.indexOf(condition!) ? byCondition?.get(name) : undefined;
      return variables.has(variableOf(prefix, each)) ? declare(each, own ?? value, name) : [];
    });
    return [declare(each, value), ...twins];
  }

  for (const each of some) checkFollowing(each, format, printing);

  const ruleOf = (range: Range, body: readonly string[]): string[] =>
    body.length ? [wrap(range, `${CLASS_SLOT}{${body.join(';')}}`)] : [];
  return [
    ...ruleOf([], [...first, ...some.flatMap((each) => declareWithTwins(each))]),
    ...[...conditions]
      .filter(([, condition]) => isOfPage(condition))
      .flatMap(([name, condition]) =>
        ruleOf(
          [condition],
          some.flatMap((each) => declareWithTwins(each, name)),
        ),
      ),
  ];
}

/** Several rules as one, which keeps them in order wherever it stands. */
export function asOneRule(rules: readonly string[]): string {
  return rules.length > 1 ? `@media all{${rules.join('')}}` : rules.join('');
}
