import { Transform, type TransformCallback } from 'node:stream';
import type { Engine } from '@atomsheet/core';
import { createInjector } from './injector';

/** A compressor holds its output back until `flush` is called. */
type Destination = NodeJS.WritableStream & { flush?: () => void };

class StyleStream extends Transform {
  readonly #inject: (chunk?: Uint8Array) => Uint8Array;
  readonly #destinations = new Set<Destination>();
  #owesFlush = false;

  constructor(engine: Engine) {
    super();
    this.#inject = createInjector(engine);
  }

  override _transform(chunk: Uint8Array, _encoding: string, done: TransformCallback): void {
    done(null, this.#inject(chunk));
    this.#flushWhenEmpty();
  }

  override _flush(done: TransformCallback): void {
    done(null, this.#inject());
  }

  /** React calls this after each part of a page, the first time before anything is piped. */
  flush(): void {
    this.#owesFlush = true;
    this.#flushWhenEmpty();
  }

  /** `pipeline` calls this too. */
  override pipe<To extends Destination>(destination: To, options?: { end?: boolean }): To {
    super.pipe(destination, options);
    const forget = (source: unknown): void => {
      if (source !== this) return;
      this.#destinations.delete(destination);
      this.off('data', this.#flushWhenEmpty);
      destination.off('unpipe', forget);
    };
    this.#destinations.add(destination);
    this.on('data', this.#flushWhenEmpty);
    destination.on('unpipe', forget);
    return destination;
  }

  /** A flush must not overtake what was written before it, which backpressure may keep here. */
  readonly #flushWhenEmpty = (): void => {
    if (!this.#owesFlush) return;
    process.nextTick(() => {
      if (!this.#owesFlush || this.writableEnded || this.writableLength || this.readableLength)
        return;
      this.#owesFlush = false;
      for (const destination of this.#destinations) destination.flush?.();
    });
  };
}

/** The Node twin of `createStyleStream`. It passes React's flushes on to what it is piped to. */
export function createNodeStyleStream(engine: Engine): Transform {
  return new StyleStream(engine);
}
