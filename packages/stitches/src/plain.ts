import { clean, type Data, hyphenate, parseBody, readList, wrap } from '@atomsheet/core/internal';
import type { Config } from './config';
import { flatten, type Run } from './flatten';
import { leniently } from './lenient';

function printRun({ path, conditions, selectors, entries }: Run): string {
  const body = entries
    .flatMap(([property, values]) =>
      leniently(() => [
        property[0] === '@'
          ? printStatement(hyphenate(property), values[0]!, path)
          : parseBody(property, values, path)!.text,
      ]),
    )
    .join(';');
  const around = selectors.length ? [...conditions, selectors.join()] : conditions;
  return body && (around.length ? wrap(around, body) : `${body};`);
}

function printStatement(atRule: string, prelude: string, path: readonly string[]): string {
  const text = clean(`${atRule} ${prelude}`);
  readList(text, 'at-rule', path);
  return text;
}

/** Ordinary CSS for a style whose keys are whole selectors and at-rules, one rule on each line. */
export function printPlain(style: Data, config: Config, name: string): string {
  return flatten(style, config, [name]).map(printRun).filter(Boolean).join('\n');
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
