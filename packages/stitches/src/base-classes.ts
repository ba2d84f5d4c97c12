import { createBudget } from './budget';
import type { Composer } from './composer';
import type { Config } from './config';
import type { Output } from './output';
import { printPlain } from './plain';
import { RANKS } from './sheet/ranks';

/**
 * In Stitches the class of a composer has its base styles once it has rendered. Here that takes an
 * ordinary rule beside the atoms, so a class gets one only if its name was asked for too.
 */
export interface BaseClasses {
  noteRendered(composer: Composer): void;
  /** Gives the class, which may from now on be used alone. */
  nameOf(composer: Composer): string;
}

export function createBaseClasses(config: Config, output: Output): BaseClasses {
  const rendered = new Set<string>();
  const named = new Set<string>();

  function note({ className, base }: Composer, done: Set<string>): void {
    if (done.has(className)) return;
    if ((done === named ? rendered : named).has(className)) {
      const css = printPlain({ [`.${className}`]: base }, config, createBudget(className));
      output.addLasting(css, RANKS.baseClass);
    }
    done.add(className);
  }

  return {
    noteRendered: (composer) => note(composer, rendered),
    nameOf(composer) {
      note(composer, named);
      return composer.className;
    },
  };
}
