import { DEV } from '../development';
import { AtomsheetError } from '../error';
import type { Engine } from '../types';
import { createEngine } from './engine';

let engine: Engine | undefined;

/** The engine of the browser's document. A server has none, since requests must not share rules. */
export function defaultEngine(): Engine {
  if (!globalThis.document) {
    throw new AtomsheetError(
      DEV
        ? 'No engine was provided. On a server, call createEngine() for each request and provide it, as in <StyleProvider engine={engine}>.'
        : 'No engine.',
    );
  }
  return (engine ??= createEngine());
}
