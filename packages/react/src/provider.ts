'use client';

import type { Engine } from '@atomsheet/core';
import { defaultEngine } from '@atomsheet/core/internal';
import * as React from 'react';

export const EngineContext = /* @__PURE__ */ React.createContext<Engine | undefined>(undefined);

export interface StyleProviderProps {
  engine: Engine;
  children?: React.ReactNode;
}

/** Sends the styles of a subtree to an engine. */
export function StyleProvider({ engine, children }: StyleProviderProps): React.ReactElement {
  return React.createElement(EngineContext.Provider, { value: engine }, children);
}

export function useEngine(): Engine {
  return React.useContext(EngineContext) ?? defaultEngine();
}
