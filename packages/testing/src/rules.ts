import { cachedWeakly } from '@atomsheet/core/common';
import { keywordOf, splitList, type Token } from '@atomsheet/core/syntax';
import { isMet } from './conditions';
import { type Matcher, matchersOf } from './selectors';
import { type Setting, settingsOf, type Statement } from './statements';

export interface StyleRule {
  readonly matchers: readonly Matcher[];
  readonly settings: readonly Setting[];
}

interface Layer {
  readonly rules: StyleRule[];
  /** In the order of their first mention. */
  readonly sublayers: Map<string | Statement, Layer>;
}

const createLayer = (): Layer => ({ rules: [], sublayers: new Map() });

function sublayerOf(layer: Layer, name: readonly Token[], statement: Statement): Layer {
  const words = name.filter(({ type }) => type === 'ident').map(({ text }) => text);
  let inner = layer;
  // A layer with no name is one of its own.
  for (const key of words.length ? words : [statement]) {
    if (!inner.sublayers.has(key)) inner.sublayers.set(key, createLayer());
    inner = inner.sublayers.get(key)!;
  }
  return inner;
}

const styleRules = new WeakMap<Statement, StyleRule>();

function collect(statements: readonly Statement[], layer: Layer): void {
  for (const statement of statements) {
    const { head, body = [] } = statement;
    if (head[0]?.type !== 'at') {
      const read = (): StyleRule => ({ matchers: matchersOf(head), settings: settingsOf(body) });
      layer.rules.push(cachedWeakly(styleRules, statement, read));
    } else if (keywordOf(head[0]) === '@layer') {
      for (const name of splitList(head)) collect(body, sublayerOf(layer, name, statement));
    } else if (isMet(head)) {
      collect(body, layer);
    }
  }
}

function flatten({ rules, sublayers }: Layer): StyleRule[][] {
  return [...[...sublayers.values()].flatMap(flatten), rules];
}

/** The rules whose conditions hold now, by layer. The last are those outside any layer. */
export function rulesByLayer(statements: readonly Statement[]): StyleRule[][] {
  const outermost = createLayer();
  collect(statements, outermost);
  return flatten(outermost);
}
