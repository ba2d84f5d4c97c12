import type { Engine } from '@atomsheet/core';
import { sharedByCopies } from '@atomsheet/core/common';
import {
  defaultEngine,
  type EngineState,
  stateOf,
  type Surroundings,
} from '@atomsheet/core/internal';
import { type App, inject, type InjectionKey, type Ref } from 'vue';

const ENGINE: InjectionKey<EngineState> = /* @__PURE__ */ sharedByCopies('engine key', () =>
  Symbol('atomsheet engine'),
);

/** The themes and the direction. */
export const SURROUNDINGS: InjectionKey<Readonly<Ref<Surroundings>>> =
  /* @__PURE__ */ sharedByCopies('themes key', () => Symbol('atomsheet themes'));

const NOWHERE = { value: {} };

/** Sends an app's styles to an engine. A server needs one for each request. */
export function createStylePlugin({ engine }: { engine: Engine }): { install(app: App): void } {
  return { install: (app) => void app.provide(ENGINE, stateOf(engine)) };
}

export function useEngine(): EngineState {
  return inject(ENGINE, undefined) ?? defaultEngine();
}

export function useSurroundings(): { readonly value: Surroundings } {
  return inject(SURROUNDINGS, undefined) ?? NOWHERE;
}
