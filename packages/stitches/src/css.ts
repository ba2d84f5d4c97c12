import type { Data } from '@atomsheet/core/common';
import { createBudget } from './budget';
import type { Component } from './component';
import type { Config } from './config';
import type { Output } from './output';
import { printPlain } from './plain';
import { RANKS } from './sheet/ranks';
import { withStatics } from './statics';

const NO_PROPS: Data = {};

function toString(this: { className: string }): string {
  return this.className;
}

/** What `css(…)` gives: a function from props to a class string and the remaining props. */
export function createCssFunction(component: Component, config: Config, output: Output): object {
  const { type, selector, composers } = component;
  const { className, base } = composers[0]!;
  let baseCss: string | undefined;

  function render(given?: Data): object {
    const props = component.propsFor(
      given && typeof given === 'object' ? given : NO_PROPS,
      output.sharedStore,
    );
    return { type, className: props.className, selector, props, toString };
  }

  // One class must serve in a selector and as a `className`, so it gets an ordinary rule.
  return withStatics(render, component, () => {
    baseCss ??= printPlain({ [`.${className}`]: base }, config, createBudget(className));
    output.addPlain(baseCss, RANKS.baseClass);
    return className;
  });
}
