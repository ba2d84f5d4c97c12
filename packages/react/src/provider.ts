'use client';

import type { Engine } from '@atomsheet/core';
import { defaultEngine, type EngineState, stateOf } from '@atomsheet/core/internal';
import * as React from 'react';
import { sharedContext } from './context';
import { removeUnclaimedStyles } from './unclaimed';

/** Read once, since a bundler may put a getter in front of each member of a CommonJS module. */
export const useContext = React.useContext;

export const EngineContext = /* @__PURE__ */ sharedContext<EngineState | undefined>(
  'engine context',
  undefined,
);

export interface StyleProviderProps {
  engine: Engine;
  children?: React.ReactNode;
}

/** Sends the styles of a subtree to an engine. */
export function StyleProvider({ engine, children }: StyleProviderProps): React.ReactElement {
  return React.createElement(EngineContext.Provider, { value: stateOf(engine) }, children);
}

export function useEngine(): EngineState {
  removeUnclaimedStyles();
  return useContext(EngineContext) ?? defaultEngine();
}
