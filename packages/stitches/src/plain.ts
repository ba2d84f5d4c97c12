import { type Data, DEV, isSkipped, refuse } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { parseBody } from '@atomsheet/core/parser';
import { type AtRule, isDefinition, readAtRule } from '@atomsheet/core/syntax';
import { type Budget, charge, stringOf } from './budget';
import type { Config } from './config';
import { flatten } from './flatten';
import { leniently } from './lenient';
import { createPlace, type Place } from './place';
import { importTarget } from './values';

/** A declaration or a statement, printed. */
interface Line {
  readonly place: Place<Line>;
  readonly text: string;
}

function readLine(place: Place<Line>, property: string, value: string | string[]): Line[] {
  const { path, selectors, conditions } = place;
  if (property[0] === '@') return [{ place, text: readAtRule(`${property} ${value}`, path).text }];
  // Outside any rule, it would become a part of the next one's selector.
  if (!selectors.length && !conditions.length) {
    refuse('declaration', property, path, DEV && 'Put it under a selector.');
  }
  return [{ place, text: parseBody(property, value, path).text }];
}

/** Splits a list wherever the key changes. */
function runsOf(lines: readonly Line[], keyOf: (line: Line) => unknown): Line[][] {
  const runs: Line[][] = [];
  lines.forEach((line, index) => {
    if (index && keyOf(line) === keyOf(lines[index - 1]!)) runs.at(-1)!.push(line);
    else runs.push([line]);
  });
  return runs;
}

/** The lines of one place as a rule, without the first `skipped` of its at-rules. */
function printRun(lines: readonly Line[], skipped: number): string {
  const { conditions, selectors } = lines[0]!.place;
  const around = conditions.slice(skipped).map(({ text }) => text);
  if (selectors.length) around.push(selectors.join());
  const body = lines.map(({ text }) => text).join(';');
  return around.length ? wrap(around, body) : `${body};`;
}

function definitionOf({ place }: Line): AtRule | undefined {
  return place.conditions.find(({ name }) => isDefinition(name));
}

/** What the lines of one rule have in common. A statement outside any block is a rule of its own. */
function ruleOf(line: Line): unknown {
  const { selectors, conditions } = line.place;
  return definitionOf(line) ?? (selectors.length || conditions.length ? line.place : line);
}

/** A second `@keyframes` of a name replaces the first, so a definition stays in one piece. */
function printRule(lines: readonly Line[]): string {
  const runs = runsOf(lines, ({ place }) => place);
  if (runs.length === 1) return printRun(lines, 0);
  const { conditions } = lines[0]!.place;
  const around = conditions.slice(0, conditions.indexOf(definitionOf(lines[0]!)!) + 1);
  return wrap(
    around.map(({ text }) => text),
    runs.map((run) => printRun(run, around.length)).join(''),
  );
}

/** Ordinary CSS for a style whose keys are whole selectors and at-rules, one rule on each line. */
export function printPlain(style: Data, config: Config, budget: Budget): string {
  const items: Line[] = [];
  flatten({ config, budget, items, read: readLine }, createPlace([], []), style);
  return runsOf(items, ruleOf).map(printRule).join('\n');
}

export function printImports(imports: unknown, budget: Budget): string[] {
  const list: unknown[] = Array.isArray(imports) ? imports : [imports];
  const path = [budget.name];
  charge(budget, list.length, 0);
  return list
    .filter((item) => !isSkipped(item))
    .flatMap((item) => {
      const text = stringOf(item, budget);
      charge(budget, 0, text.length);
      return leniently(() => [`${readAtRule(`@import ${importTarget(text, path)}`, path).text};`]);
    });
}
