import { clean, type Data, hyphenate, parseBody, readList, wrap } from '@atomsheet/core/internal';
import type { Config } from './config';
import { flatten, type Run } from './flatten';
import { leniently } from './lenient';

function printRun({ place: { path, conditions, selectors }, block }: Run): string {
  const body = Object.entries(block)
    .flatMap(([property, values]) =>
      leniently(() => [
        property[0] === '@'
          ? printStatement(hyphenate(property.trim()), String(values), path)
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
