import { type Data, hash } from '@atomsheet/core/common';
import { createBudget } from './budget';
import { type Config, dashed } from './config';
import type { Output } from './output';
import { printImports, printPlain } from './plain';
import { RANKS } from './sheet/ranks';

interface Printed {
  readonly imports: readonly string[];
  readonly rest: string;
}

function printGlobal(style: Data, config: Config): Printed {
  const budget = createBudget('globalCss()');
  const key = Object.keys(style).find((each) => each.toLowerCase() === '@import');
  if (!key) return { imports: [], rest: printPlain(style, config, budget) };
  const { [key]: imports, ...rest } = style;
  return { imports: printImports(imports, budget), rest: printPlain(rest, config, budget) };
}

/** Gives the function that adds some global styles. */
export function createGlobalCss(styles: readonly Data[], config: Config, output: Output): object {
  let printed: Printed[] | undefined;

  function apply(): string {
    printed ??= styles.filter(Boolean).map((style) => printGlobal(style, config));
    for (const { imports, rest } of printed) {
      for (const line of imports) output.addPlain(line, RANKS.import);
      output.addPlain(rest, RANKS.global);
    }
    return '';
  }
  return Object.assign(apply, { toString: apply });
}

/** Gives a function that stands for the animation's name. The rule is added when that is read. */
export function createKeyframes(frames: Data, config: Config, output: Output): object {
  const body = printPlain(frames, config, createBudget('keyframes()')).replaceAll('\n', '');
  const name = `${dashed(config.prefix)}k-${hash(body)}`;
  const css = `@keyframes ${name}{${body}}`;

  function use(): string {
    output.addLasting(css, RANKS.keyframes);
    return name;
  }
  Object.defineProperty(use, 'name', { get: use });
  return Object.assign(use, { toString: use, toJSON: () => name });
}
