import { sharedByCopies } from '../copies';
import type { EngineState } from './state';

/** A front end with CSS that belongs to every request adds a function that gives it to an engine. */
export const suppliers = /* @__PURE__ */ sharedByCopies(
  'suppliers',
  () => new Set<(engine: EngineState) => void>(),
);

export function takeSupplied(engine: EngineState): void {
  for (const supply of suppliers) supply(engine);
}
