import { Transform } from 'node:stream';
import type { Engine } from '@atomsheet/core';
import { createInjector } from './injector';

/** The Node twin of `createStyleStream`. */
export function createNodeStyleStream(engine: Engine): Transform {
  const inject = createInjector(engine);
  return new Transform({
    transform: (chunk: Uint8Array, _encoding, done) => done(null, inject(chunk)),
    flush: (done) => done(null, inject()),
  });
}
