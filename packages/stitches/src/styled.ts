import { AtomsheetError } from '@atomsheet/core';
import { type Data, DEV, isClassFunction } from '@atomsheet/core/common';
import { type EngineState, serverEngines } from '@atomsheet/core/internal';
import { EngineContext, nameOf, useContext } from '@atomsheet/react/internal';
import * as React from 'react';
import type { Instance } from './instance';
import { takeShared } from './sharing';
import { withStatics } from './statics';
import type { ComponentConfig } from './types/stitches';
import { configuredComponent } from './with-config';

/** The engine of `withEngine`. One that only reports its rules would keep them from `getCssText`. */
function requestEngine(): EngineState | undefined {
  for (const find of serverEngines) {
    const engine = find();
    if (engine && !engine.onAdd) return engine;
  }
}

export function createStyledComponent(
  instance: Instance,
  args: readonly unknown[],
  settings: ComponentConfig,
): object {
  const { output } = instance;
  const forwardsAs = settings.shouldForwardStitchesProp?.('as');
  const component = configuredComponent(instance, args, settings);
  const type = component.type as React.ElementType;

  const Styled = React.forwardRef((given: Data, ref) => {
    if (DEV && !Reflect.has(React, 'useContext')) {
      throw new AtomsheetError(
        `${Styled.displayName} cannot run in a Server Component. Add 'use client' to its file, or use styled from atomsheet/react.`,
      );
    }
    const provided = useContext(EngineContext) ?? requestEngine();
    if (provided) takeShared(provided);

    const store = provided ? provided.store : output.store;
    const rendered = (!forwardsAs && (given.as as React.ElementType)) || type;
    const { className } = given;
    const waitsForState = isClassFunction(className) && typeof rendered !== 'string';
    const props = component.propsFor(waitsForState ? { ...given, className: '' } : given, store);
    if (waitsForState) {
      props.className = (...state: unknown[]) =>
        component.propsFor({ ...given, className: className(...state) }, store).className;
    }
    if (!forwardsAs && 'as' in props) delete props.as;
    if (ref) props.ref = ref;
    return React.createElement(rendered, props);
  });
  Styled.displayName = settings.displayName || `Styled.${nameOf(type)}`;

  return withStatics(Styled, component, () => component.selector);
}
