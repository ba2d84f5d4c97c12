import type { Engine } from '@atomsheet/core';
import { createInjector } from './injector';

/** A stream over UTF-8 HTML that adds each of an engine's rules ahead of the markup that needs it. */
export function createStyleStream(engine: Engine): TransformStream<Uint8Array, Uint8Array> {
  const inject = createInjector(engine);
  const send = (bytes: Uint8Array, output: TransformStreamDefaultController<Uint8Array>): void => {
    if (bytes.length) output.enqueue(bytes);
  };
  return new TransformStream({
    transform: (chunk, output) => send(inject(chunk), output),
    flush: (output) => send(inject(), output),
  });
}
