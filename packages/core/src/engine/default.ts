import { DEV } from '../development';
import { AtomsheetError } from '../error';
import { createState, type EngineState } from './state';

let engine: EngineState | undefined;

let serverEngine = (): EngineState => {
  throw new AtomsheetError(
    DEV
      ? 'No engine was provided. On a server, call createEngine() for each request and provide it, as in <StyleProvider engine={engine}>.'
      : 'No engine.',
  );
};

/** The engine of the browser's document. A server has none by default, since requests must not share rules. */
export function defaultEngine(): EngineState {
  return globalThis.document ? (engine ??= createState(document)) : serverEngine();
}

/** Lets a server render with no provider, for an app whose rules are in a CSS file. */
export function setServerEngine(provide: () => EngineState): void {
  serverEngine = provide;
}
