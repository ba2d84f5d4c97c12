import { createEngine, createSystem } from 'atomsheet';
import { declareExtracted } from 'atomsheet/extracted';
import { decode, encode } from '../src/server-components/wire';

test("a Server Component's rules arrive with their names, and with all that a merge reads", () => {
  const system = createSystem({ layer: 'wire', order: 'written', tokens: { space: { 1: 4 } } });
  const box = {
    '& p': { top: 1 },
    top: '$1 !important',
    '@scope (.a)': { b: { top: 2 } },
    '::after': { top: 3 },
  };
  const engine = createEngine({ container: null });
  engine.render(system.createComponentStyles(() => ({ box: { ...box, inset: 0 } })))('box');

  const sent = [...engine.store.rules.values()];
  const essentials = ({ name, css, level, declaration: { needs, ...declaration } = {} }) => ({
    name,
    css,
    level,
    declaration,
  });
  expect(decode(encode(sent)).map(essentials)).toEqual(sent.map(essentials));
});

test('of the rules in an extracted file, only atoms that may be merged are sent', () => {
  const system = createSystem({ tokens: { space: { 2: 8 } } });
  const engine = createEngine({ container: null });
  const cx = engine.render(
    system.createComponentStyles(() => ({ listed: { left: '$2' }, unlisted: { right: 1 } })),
  );
  const listed = cx('listed').split(' ').at(-1);
  declareExtracted([...engine.store.rules.keys()].join(' '));
  const unlisted = cx('unlisted').split(' ').at(-1);

  const sent = (mayMerge) =>
    decode(encode(engine.store.rules.values(), mayMerge)).map(({ name }) => name);
  expect(sent(true)).toEqual([listed, unlisted]);
  expect(sent(false)).toEqual([unlisted]);
});
