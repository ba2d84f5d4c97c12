import type { Sheet } from '@atomsheet/core';
import { type Data, DEV } from '@atomsheet/core/common';
import { type CreateSheet, sourceOf } from '@atomsheet/core/internal';
import { shareOrigin } from '@atomsheet/core/model';
import type { System } from '@atomsheet/system';
import * as React from 'react';
import { define, DEFINITION, type Definition, type StyledSettings } from './definition';
import type { Reader } from './reader';
import type { Styled } from './types';

/** Renders a definition with its props and ref. */
type Render = (definition: Definition, props: Data, ref: unknown) => React.ReactNode;

function createComponent(definition: Definition, render: Render): object {
  const component = React.forwardRef((props: Data, ref) => render(definition, props, ref));
  if (DEV) shareOrigin(definition, component);
  return Object.assign(component, {
    [DEFINITION]: definition,
    displayName: definition.displayName,
    sheet: definition.sheet,
    toString: () => `.${definition.details().markers.at(-1)}`,
  });
}

/** Makes `styled`, on which every other property is a tag: `styled.span(…)`. */
export function createStyledWith<Config = undefined>(
  render: Render,
  reader: Reader,
  system?: Pick<System<Config>, 'createComponentStyles'>,
): Styled<Config> {
  const createInSystem = system?.createComponentStyles as
    ((...args: Parameters<CreateSheet>) => Sheet) | undefined;
  const create: CreateSheet | undefined =
    createInSystem && ((factory, options) => sourceOf(createInSystem(factory, options)));
  const styled = (
    type: React.ElementType,
    styles: unknown,
    settings: StyledSettings = {},
    marker?: string,
  ): object => createComponent(define(type, styles, settings, { create, reader, marker }), render);

  // No type can follow a proxy, so the type tests hold `Styled` against what this does.
  return new Proxy<object>(styled, {
    get: (target, key) =>
      // Tools probe exports for members such as `then` and `$$typeof`.
      typeof key === 'string' &&
      /^(?!(?:then|toJSON|prototype|displayName)$)[a-z][\w-]*$/.test(key) &&
      !(key in target)
        ? styled.bind(null, key as React.ElementType)
        : Reflect.get(target, key),
  }) as Styled<Config>;
}
