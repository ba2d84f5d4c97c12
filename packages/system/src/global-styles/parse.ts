import { DEV, entriesOf, isData, type Path, refuse } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import type { Declaration } from '@atomsheet/core/model';
import {
  type ElementContext,
  type Expand,
  expectData,
  nestScope,
  parseBlock,
  type Scope,
  spend,
} from '@atomsheet/core/parser';
import {
  type AtRule,
  isDefinition,
  isLayerName,
  isStatement,
  print,
  readAtRule,
  splitList,
  trim,
} from '@atomsheet/core/syntax';
import { isBlock } from '../dialect/values';
import type { Settings } from '../settings';
import { printDefinitions } from './definitions';
import { printImports } from './imports';
import { createContext, createRootScope } from './unscoped';

export interface ParsedGlobals {
  /** Imports and the other at-rules that CSS wants first. */
  readonly statements: readonly string[];
  readonly definitions: readonly string[];
  readonly declarations: readonly Declaration[];
}

const ROOT = ':root, :host';

/** `@charset` means nothing in a style element, and the text is decoded already. */
function printStatements(rule: AtRule, value: unknown, path: Path, layer?: string): string[] {
  if (rule.name === '@charset') return [];
  if (rule.name === '@import')
    return printImports(value === true ? print(rule.prelude) : value, layer);
  return [value].flat().map((item) => {
    const statement = item === true ? rule : readAtRule(`${rule.text} ${String(item)}`, path);
    if (rule.name === '@layer' && !splitList(statement.prelude).map(trim).every(isLayerName)) {
      refuse('layer', statement.text, path, DEV && 'List names, such as "reset, base".');
    }
    return `${statement.text};`;
  });
}

/** Whether the body of an at-rule that we do not know holds descriptors. */
function holdsDescriptors(value: unknown): boolean {
  return [value]
    .flat()
    .some((block) => isData(block) && !entriesOf(block).every(([, each]) => isBlock(each)));
}

export function parseGlobals(input: unknown, expand: Expand, settings: Settings): ParsedGlobals {
  const statements: string[][] = [];
  const definitions: string[][] = [];
  const declarations: Declaration[][] = [];

  function addRules(
    key: string,
    value: unknown,
    scope: Scope,
    path: Path,
    context: ElementContext,
  ): void {
    const parsed = parseBlock({ [key]: value }, scope, path, context);
    for (const { selector, text } of parsed) {
      if (!(selector.lead + selector.tail)) {
        refuse('global style', text, path, DEV && 'Put it under a selector, such as "body".');
      }
    }
    declarations.push(parsed);
  }

  function addEntry(
    key: string,
    value: unknown,
    scope: Scope,
    path: Path,
    context: ElementContext,
  ): void {
    if (key === '@root') return addRules(ROOT, value, scope, path, context);
    if (key === '@variables') return addRules(ROOT, { [key]: value }, scope, path, context);
    // A system's condition may start with a digit, and is then no at-rule.
    if (!/^@[a-z-]/i.test(key) || /^@(?:media|supports|container|selectors)$/.test(key)) {
      return addRules(key, value, scope, path, context);
    }

    spend(context, 1, 0, key, path);
    const given = readAtRule(key, path);
    const isRaw = given.name === '@raw';
    const rule = isRaw ? readAtRule(print(given.prelude), path) : given;
    const place = [...path, key];
    const isText = ![value].flat().some(isBlock);

    if (isStatement(rule.name) || (isText && (isRaw || rule.name === '@layer'))) {
      const printed = printStatements(rule, value, place, settings.layerName);
      if (!scope.conditions.length) statements.push(printed);
      else if (!isStatement(rule.name))
        definitions.push(printed.map((css) => wrap(scope.conditions, css)));
      else refuse('at-rule', key, path, DEV && 'CSS allows it only at the top level.');
    } else if (isDefinition(rule.name) || (isRaw && holdsDescriptors(value))) {
      const printed = printDefinitions(rule, value, place, context);
      definitions.push(printed.map((css) => wrap(scope.conditions, css)));
    } else {
      const condition = expand({ [key]: {} }, path)[0]?.[0];
      // The block of a scheme is off, or on with no condition.
      if (!condition) return;
      const inner = condition === '&' ? scope : nestScope(scope, condition, path, context.markerOf);
      for (const [innerKey, innerValue] of entriesOf(expectData(value, place))) {
        addEntry(innerKey, innerValue, inner, place, context);
      }
    }
  }

  // The limits of an element hold for each top-level key.
  for (const [key, value] of entriesOf(expectData(input, []))) {
    addEntry(
      key,
      value,
      createRootScope(),
      [],
      createContext(expand, settings.order === 'written'),
    );
  }
  return {
    statements: statements.flat(),
    definitions: definitions.flat(),
    declarations: declarations.flat(),
  };
}
