import type { Data } from '@atomsheet/core/common';
import { createBudget } from './budget';
import { COMPONENT, type Component } from './component';
import type { Config } from './config';
import { type Output, RANKS } from './output';
import { printPlain } from './plain';

const NO_PROPS: Data = {};

function toString(this: { className: string }): string {
  return this.className;
}

/** What `css(…)` gives: a function from props to a class string and the remaining props. */
export function createCssFunction(component: Component, config: Config, output: Output): object {
  const { type, className, composers } = component;
  const selector = `.${className}`;
  let baseCss: string | undefined;

  function render(given?: Data): object {
    const props = component.propsFor(
      given && typeof given === 'object' ? given : NO_PROPS,
      output.sharedStore,
    );
    return { type, className: props.className, selector, props, toString };
  }

  return Object.assign(render, {
    [COMPONENT]: component,
    className,
    selector,
    // One class must serve in a selector and as a `className`, so it gets an ordinary rule.
    toString(): string {
      baseCss ??= printPlain(
        { [selector]: composers.at(-1)!.base },
        config,
        createBudget(className),
      );
      output.addPlain(baseCss, RANKS.base);
      return className;
    },
  });
}
