import { MAX_SELECTORS } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import type { Declaration, Rule, Selector } from '@atomsheet/core/model';
import { ruleOf } from '../family';
import type { Settings } from '../settings';
import type { ParsedGlobals } from './parse';

interface OpenRule {
  readonly declaration: Declaration;
  readonly texts: string[];
}

function preludeOf({ conditions, selector }: Declaration): string {
  return conditions.join() + selector.lead + selector.tail;
}

/** Ordinary rules. The declarations of one block and selector share a rule. */
function printDeclarations(declarations: readonly Declaration[]): string[] {
  const rules: OpenRule[] = [];
  const indexOf = new Map<Selector, number>();

  for (let next = 0; next < declarations.length;) {
    const declaration = declarations[next]!;
    const { selector, text } = declaration;
    // The selectors of a list take turns, so its next declaration joins all of its rules at once.
    const start = indexOf.get(selector) ?? rules.length;
    const list = rules.length - start > MAX_SELECTORS ? [] : rules.slice(start);
    const isNextTurn = list.every((rule, turn) => {
      const other = declarations[next + turn];
      return other?.selector === rule.declaration.selector && other.text === text;
    });

    const last = rules.at(-1);
    if (list.length && isNextTurn) {
      for (const rule of list) rule.texts.push(declarations[next++]!.text);
    } else if (last && preludeOf(last.declaration) === preludeOf(declaration)) {
      last.texts.push(declarations[next++]!.text);
    } else {
      indexOf.set(selector, rules.length);
      rules.push({ declaration, texts: [declarations[next++]!.text] });
    }
  }
  return rules.map(({ declaration: { conditions, selector }, texts }) =>
    wrap(conditions, `${selector.lead}${selector.tail}{${texts.join(';')}}`),
  );
}

/** A block of statements, and a block of all the rest. Either may be empty. */
export function printGlobals(parsed: ParsedGlobals, { layer, layerOrder }: Settings): [Rule, Rule] {
  const named = (name: string): string[] =>
    parsed.statements.filter((statement) => statement.startsWith(name));
  // In a system's layer, the order of layers is that of its sublayers.
  const inner = layer.length ? named('@layer') : [];
  const lines = [...inner, ...parsed.definitions, ...printDeclarations(parsed.declarations)];
  const blockOf = (rules: readonly string[]): Rule =>
    ruleOf((rules.length ? [...layerOrder.map(({ css }) => css), ...rules] : []).join('\n'));
  return [
    blockOf(parsed.statements.filter((statement) => !inner.includes(statement))),
    // A namespace holds only in its own style element.
    blockOf([...named('@namespace'), ...lines.map((line) => wrap(layer, line))]),
  ];
}
