import type { CreateSheet, Data } from '@atomsheet/core/internal';
import * as React from 'react';
import { define, DEFINITION, type Definition, type StyledSettings } from './definition';

/** Renders a definition with its props and ref. */
type Render = (definition: Definition, props: Data, ref: unknown) => React.ReactNode;

function createComponent(definition: Definition, render: Render): object {
  const component = React.forwardRef((props: Data, ref) => render(definition, props, ref));
  return Object.assign(component, {
    [DEFINITION]: definition,
    displayName: definition.displayName,
    sheet: definition.sheet,
    toString: () => `.${definition.details().markers.at(-1)}`,
  });
}

/** Makes `styled`, on which every other property is a tag: `styled.span(…)`. */
export function createStyledWith(render: Render, create?: CreateSheet): unknown {
  const styled = (
    type: React.ElementType,
    styles: unknown,
    settings: StyledSettings = {},
  ): object => createComponent(define(type, styles, settings, create), render);

  return new Proxy(styled, {
    get: (target, key) =>
      // Tools probe exports for members such as `then` and `$$typeof`.
      typeof key === 'string' &&
      /^(?!(?:then|toJSON|prototype|displayName)$)[a-z][\w-]*$/.test(key) &&
      !(key in target)
        ? styled.bind(null, key as React.ElementType)
        : Reflect.get(target, key),
  });
}
