import { type Data, hash } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';
import { createBudget } from './budget';
import { type Config, dashed } from './config';
import { type Output, RANKS } from './output';
import { printImports, printPlain } from './plain';

interface Printed {
  readonly imports: string;
  readonly rest: string;
}

function printGlobal(style: Data, config: Config): Printed {
  const budget = createBudget('globalCss()');
  const key = Object.keys(style).find((each) => each.toLowerCase() === '@import');
  if (!key) return { imports: '', rest: printPlain(style, config, budget) };
  const { [key]: imports, ...rest } = style;
  return { imports: printImports(imports, budget), rest: printPlain(rest, config, budget) };
}

/** Gives the function that adds some global styles. */
export function createGlobalCss(styles: readonly Data[], config: Config, output: Output): object {
  let printed: Printed[] | undefined;

  function apply(): string {
    printed ??= styles.filter(Boolean).map((style) => printGlobal(style, config));
    for (const { imports, rest } of printed) {
      output.addPlain(imports, RANKS.global, true);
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
  const rule: Rule = { name, css: `@keyframes ${name}{${body}}` };

  function use(): string {
    output.addLasting(rule);
    return name;
  }
  Object.defineProperty(use, 'name', { get: use });
  return Object.assign(use, { toString: use, toJSON: () => name });
}
