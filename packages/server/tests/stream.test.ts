import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as tick } from 'node:timers/promises';
import { createComponentStyles, createEngine } from 'atomsheet';
import { createStyleStream, renderStyleTags } from 'atomsheet/server';
import { createNodeStyleStream } from 'atomsheet/server/node';

const sheet = createComponentStyles(() => ({ early: { top: 1 }, late: { top: 1, left: 2 } }));

const DECOY = '</head><div hidden id="S:9">';
const SHELL =
  `<!doctype html><html><head><title>é😀 ${DECOY}</title><script>a<b;'😀${DECOY}'</script>` +
  `<!-- ${DECOY} --></head><body><p title='> ${DECOY}'>1 < 2 😀</p><table><tr><td></table>` +
  `<svg><path/><svg aria-hidden="true" id="S:8"></svg></svg><textarea>${DECOY}</textarea>`;
const LATE = '<table hidden><tr id="S:1"></tr></table></body></html>';

const marked = (html) =>
  html.replace(/<style data-atomsheet>\.\w+\{(\w+):\dpx\}<\/style>/g, '[$1]');

test('the output is the same for chunks of any size', async () => {
  const bytes = Buffer.from(SHELL + LATE);
  const headEnd = Buffer.from(SHELL).indexOf('</head><body>') + '</head>'.length;

  for (const size of [1, 2, 3, 5, 7, 11, 64]) {
    const engine = createEngine();
    const cx = engine.render(sheet);
    const { readable, writable } = createStyleStream(engine);
    const output = new Response(readable).text();
    const writer = writable.getWriter();

    cx('early');
    for (let start = 0; start < bytes.length; start += size) {
      // The late rule exists long before its markup arrives, as when the reader is slow.
      if (start >= headEnd) cx('late');
      await writer.write(bytes.subarray(start, start + size));
    }
    await writer.close();
    expect(marked(await output)).toBe(`${SHELL.replace('</head><body>', '[top]$&')}[left]${LATE}`);
  }
});

test('rules that renderStyleTags gave are not sent again', async () => {
  const engine = createEngine();
  engine.render(sheet)('early');
  renderStyleTags(engine);
  engine.render(sheet)('late');
  const output = Readable.from([LATE]).pipe(createNodeStyleStream(engine));
  expect(marked(await text(output))).toBe(`[left]${LATE}`);
});

test('the web stream keeps backpressure, and passes on a cancellation and an error', async () => {
  let pulls = 0;
  const cancel = jest.fn();
  const endless = new ReadableStream({
    pull: (output) => output.enqueue(Buffer.from(`<p>${++pulls}`)),
    cancel,
  });
  const reader = endless.pipeThrough(createStyleStream(createEngine())).getReader();
  await reader.read();
  await tick();
  expect(pulls).toBeLessThan(5);
  await reader.cancel('gone');
  await tick();
  expect(cancel).toHaveBeenCalledWith('gone');

  const broken = new ReadableStream({ pull: (output) => output.error('broken') });
  await expect(
    broken.pipeThrough(createStyleStream(createEngine())).getReader().read(),
  ).rejects.toBe('broken');
});

test('the Node stream keeps backpressure, and passes on an error', async () => {
  const stream = createNodeStyleStream(createEngine());
  const accepted = Array.from({ length: 100 }, () => stream.write('<p>'.repeat(1000)));
  expect(accepted.at(-1)).toBe(false);

  const broken = new Readable({ read: () => broken.destroy(new Error('broken')) });
  await expect(pipeline(broken, createNodeStyleStream(createEngine()), text)).rejects.toThrow(
    'broken',
  );
});
