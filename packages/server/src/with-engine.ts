import { AsyncLocalStorage } from 'node:async_hooks';
import type { Engine } from '@atomsheet/core';
import { refuse, sharedByCopies } from '@atomsheet/core/common';
import { type EngineState, serverEngines, stateOf } from '@atomsheet/core/internal';

const PATH = ['withEngine()'];
const USAGE = 'Call withEngine(createEngine(), () => render()).';

function createStorage(): AsyncLocalStorage<EngineState> {
  const storage = new AsyncLocalStorage<EngineState>();
  // It stands before the engine of extracted CSS, whose rules reach no page.
  serverEngines.unshift(() => storage.getStore());
  return storage;
}

/**
 * Calls `render`, and gives its result. Components with no provider use `engine` during the call,
 * and in all asynchronous work that it starts.
 */
export function withEngine<Result>(engine: Engine, render: () => Result): Result {
  if (!engine?.render) refuse('engine', engine, PATH, USAGE);
  if (typeof render !== 'function') refuse('function', render, PATH, USAGE);
  return sharedByCopies('request engines', createStorage).run(stateOf(engine), render);
}
