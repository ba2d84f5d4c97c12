import type { Data } from '@atomsheet/core/common';
import { wrap } from '@atomsheet/core/internal';
import { hyphenate, parseBody } from '@atomsheet/core/parser';
import { print, readTokens } from '@atomsheet/core/syntax';
import type { Config } from './config';
import { flatten } from './flatten';
import { leniently } from './lenient';
import { createPlace, type Place } from './place';

/** The text of declarations that follow one another in one place. */
interface Run {
  readonly place: Place<Run>;
  readonly body: string;
}

function readRun(place: Place<Run>, property: string, value: string | string[]): Run[] {
  const body =
    property[0] === '@'
      ? printStatement(hyphenate(property.trim()), String(value), place.path)
      : parseBody(property, value, place.path).text;
  return [{ place, body }];
}

function printRun({ place: { conditions, selectors }, body }: Run): string {
  const around = selectors.length ? [...conditions, selectors.join()] : conditions;
  return around.length ? wrap(around, body) : `${body};`;
}

function printStatement(atRule: string, prelude: string, path: readonly string[]): string {
  return print(readTokens(`${atRule} ${prelude}`, 'at-rule', path));
}

/** Ordinary CSS for a style whose keys are whole selectors and at-rules, one rule on each line. */
export function printPlain(style: Data, config: Config, name: string): string {
  const items: Run[] = [];
  flatten({ config, name, items, read: readRun }, createPlace([], []), style);

  const runs: Run[] = [];
  for (const { place, body } of items) {
    const isJoined = place === runs.at(-1)?.place;
    runs.push({ place, body: isJoined ? `${runs.pop()!.body};${body}` : body });
  }
  return runs.map(printRun).join('\n');
}

export function printImports(imports: unknown): string {
  return [imports ?? []]
    .flat()
    .flatMap((item) => {
      const target = /["']|^url\(/.test(String(item)) ? String(item) : `"${String(item)}"`;
      return leniently(() => [`${printStatement('@import', target, ['globalCss()'])};`]);
    })
    .join('\n');
}
