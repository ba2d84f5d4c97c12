import { DEV } from '@atomsheet/core/common';
import { type Declaration, within } from '@atomsheet/core/model';
import { declare, ELEMENT_SCOPE, nestScope, type Scope } from '@atomsheet/core/parser';
import { type AtRule, isLayerName } from '@atomsheet/core/syntax';
import type { Config } from './config';
import { leniently } from './lenient';
import type { Place } from './place';
import { warnOfAtRule } from './queries';
import { nativeKeyOf } from './selectors';

/** A place in a component, as the parser knows it. */
export interface Scopes {
  readonly place: Place<Declaration>;
  /** One for each selector. */
  readonly scopes: readonly Scope[];
  /** The at-rules that go around the whole rule as they are written. */
  readonly outer: readonly AtRule[];
}

/** What the scopes of a style depend on. */
export interface ScopeOwner {
  readonly config: Config;
  readonly name: string;
  /** The class of any element that has this very style, for the other `&` in `& + &`. */
  markerOf(): string;
}

/** Stitches puts `@scope` around the component's selector, where native nesting puts it inside. */
function isOuter({ name, prelude }: AtRule): boolean {
  if (name === '@layer') return isLayerName(prelude);
  if (name === '@media') return !prelude.length;
  return name === '@scope' || name === '@raw';
}

/** The parser does not know what it means, so it keeps its place among the others. */
function isForeign({ name }: AtRule): boolean {
  return !/^@(?:media|supports|container|starting-style|layer|scope|raw)$/.test(name);
}

export function scopesOf(place: Place<Declaration>, owner: ScopeOwner): Scopes {
  const { path, conditions, selectors } = place;
  // Most declarations stand at the top of their style.
  if (!path.length) return { place, scopes: [ELEMENT_SCOPE], outer: [] };

  const { config, name, markerOf } = owner;
  const foreign = conditions.find(isForeign);
  const inner = foreign ? [] : conditions.filter((rule) => !isOuter(rule));
  if (DEV && foreign) warnOfAtRule(foreign, config, name);

  function scopeOf(selector: string): Scope {
    const start =
      selector === '&'
        ? ELEMENT_SCOPE
        : nestScope(ELEMENT_SCOPE, nativeKeyOf(selector, path), path, markerOf);
    return inner.reduce((scope, { text }) => nestScope(scope, text, path, markerOf), start);
  }
  const scopes = selectors.flatMap((selector) => leniently(() => [scopeOf(selector)], name));
  return { place, scopes, outer: foreign ? conditions : conditions.filter(isOuter) };
}

/** The declarations of a property: one for each selector. */
export function declareIn(
  { place, scopes, outer }: Scopes,
  property: string,
  value: string | string[],
): readonly Declaration[] {
  const declareThere = (scope: Scope): readonly Declaration[] =>
    declare(scope, property, value, place.path);
  const declarations =
    scopes.length === 1 ? declareThere(scopes[0]!) : scopes.flatMap(declareThere);
  if (!outer.length) return declarations;

  const range = outer.map(({ text }) => text);
  const root = outer.findLast(({ name }) => name === '@scope')?.text;
  return declarations.map((each) =>
    within(range, root ? { ...each, selector: { ...each.selector, root } } : each),
  );
}
