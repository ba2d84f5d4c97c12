import { type Data, hash } from '@atomsheet/core/common';
import type { Rule } from '@atomsheet/core/model';
import { type Config, dashed } from './config';
import { type Output, RANKS } from './output';
import { printImports, printPlain } from './plain';

/** Gives the function that adds some global styles. */
export function createGlobalCss(styles: readonly Data[], config: Config, output: Output): object {
  let printed: (readonly [imports: string, rest: string])[] | undefined;

  function apply(): string {
    printed ??= styles
      .filter(Boolean)
      .map(({ '@import': imports, ...rest }) => [
        printImports(imports),
        printPlain(rest, config, 'globalCss()'),
      ]);
    for (const [imports, rest] of printed) {
      output.addPlain(imports, RANKS.global, true);
      output.addPlain(rest, RANKS.global);
    }
    return '';
  }
  return Object.assign(apply, { toString: apply });
}

/** Gives a function that stands for the animation's name. The rule is added when that is read. */
export function createKeyframes(frames: Data, config: Config, output: Output): object {
  const body = printPlain(frames, config, 'keyframes()').replaceAll('\n', '');
  const name = `${dashed(config.prefix)}k-${hash(body)}`;
  const rule: Rule = { name, css: `@keyframes ${name}{${body}}` };

  function use(): string {
    output.addLasting(rule);
    return name;
  }
  Object.defineProperty(use, 'name', { get: use });
  return Object.assign(use, { toString: use, toJSON: () => name });
}
