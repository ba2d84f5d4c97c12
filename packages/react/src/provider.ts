import type { Engine } from '@atomsheet/core';
import { defaultEngine } from '@atomsheet/core/internal';
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react';

const EngineContext = /* @__PURE__ */ createContext<Engine | undefined>(undefined);

export interface StyleProviderProps {
  engine: Engine;
  children?: ReactNode;
}

/** Sends the styles of a subtree to an engine. */
export function StyleProvider({ engine, children }: StyleProviderProps): ReactElement {
  return createElement(EngineContext.Provider, { value: engine }, children);
}

export function useEngine(): Engine {
  return useContext(EngineContext) ?? defaultEngine();
}
