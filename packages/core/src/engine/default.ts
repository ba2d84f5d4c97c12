import { DEV } from '../development';
import { AtomsheetError } from '../error';
import type { Engine } from '../types';
import { createEngine } from './engine';

let engine: Engine | undefined;

let serverEngine = (): Engine => {
  throw new AtomsheetError(
    DEV
      ? 'No engine was provided. On a server, call createEngine() for each request and provide it, as in <StyleProvider engine={engine}>.'
      : 'No engine.',
  );
};

/** The engine of the browser's document. A server has none by default, since requests must not share rules. */
export function defaultEngine(): Engine {
  return globalThis.document ? (engine ??= createEngine()) : serverEngine();
}

/** Lets a server render with no provider, for an app whose rules are in a CSS file. */
export function setServerEngine(provide: () => Engine): void {
  serverEngine = provide;
}
