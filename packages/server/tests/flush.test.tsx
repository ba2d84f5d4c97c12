import { once } from 'node:events';
import { pipeline, Writable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { createEngine } from 'atomsheet';
import { createNodeStyleStream } from 'atomsheet/server/node';
import { lazy, Suspense } from 'react';
import { renderToPipeableStream } from 'react-dom/server';

const JOINS = {
  pipe: (from, to) => from.pipe(to),
  pipeline: (from, to) => pipeline(from, to, () => {}),
  'a later pipe': (from, to) => setImmediate(() => from.pipe(to)),
};

describe.each(Object.keys(JOINS))('by %s', (way) => {
  test.each([1, 20_000])('each part of a page of %i items passes gzip', async (count) => {
    let release;
    const Late = lazy(() => new Promise((resolve) => (release = resolve)));
    const Never = lazy(() => new Promise(() => {}));
    const gzip = createGzip();
    const output = gzip.pipe(createGunzip());
    let html = '';
    output.on('data', (bytes) => (html += bytes));
    const until = async (text) => {
      while (!html.includes(text)) await once(output, 'data');
    };

    const { pipe } = renderToPipeableStream(
      <main>
        {Array.from({ length: count }, (_, index) => (
          <p key={index}>{index}</p>
        ))}
        <Suspense>
          <Late />
        </Suspense>
        <Suspense>
          <Never />
        </Suspense>
      </main>,
      { onShellReady: () => JOINS[way](pipe(createNodeStyleStream(createEngine())), gzip) },
    );
    await until('</main>');
    expect(html).not.toContain('Late');
    release({ default: () => <b>Late</b> });
    await until('<b>Late</b>');
    expect(gzip.writableEnded).toBe(false);
  });
});

test('a flush follows what backpressure kept, and only goes to a current destination', async () => {
  const calls = [];
  const slow = new Writable({
    highWaterMark: 1,
    write: (_bytes, _encoding, done) => setImmediate(done),
  });
  const write = slow.write.bind(slow);
  slow.write = (bytes) => (calls.push(String(bytes)), write(bytes));
  slow.flush = () => calls.push('flush');

  const stream = createNodeStyleStream(createEngine());
  stream.pipe(slow);
  for (const text of ['a', 'b', 'c']) stream.write(text);
  stream.flush();
  while (!calls.includes('flush')) await tick();
  expect(calls.join('')).toBe('abcflush');

  stream.unpipe(slow);
  stream.flush();
  await tick();
  expect([calls.join(''), stream.listenerCount('data')]).toEqual(['abcflush', 0]);
});
