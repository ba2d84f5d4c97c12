// What the manual says of all cases, where no other test shows it.
import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { compileApp } from '../compiler/support';

test('a sheet with no system runs its factory once, at its first render', () => {
  const factory = jest.fn(() => ({ box: { top: 0 } }));
  const sheet = createComponentStyles(factory);
  expect(factory).not.toHaveBeenCalled();
  for (const engine of [createEngine(), createEngine()]) engine.render(sheet)('box');
  expect(factory).toHaveBeenCalledTimes(1);
});

test('flip leaves shapes and custom properties as they are', () => {
  const box = { clipPath: 'inset(1px 2px 3px 4px)', '--side': 'left', marginLeft: 1 };
  const sheet = createSystem({ flip }).createComponentStyles(() => ({ box }));
  const engine = createEngine();
  engine.render(sheet, { direction: 'rtl' })('box');
  expect(engine.toCss()).toMatch(/inset\(1px 2px 3px 4px\).*--side:left.*margin-right/s);
});

test('components of the Stitches entry are neither compiled nor listed', async () => {
  const { css, left } = await compileApp({
    'a.ts': `import { styled } from 'atomsheet/stitches'; export const A = styled('a', { order: 7 });`,
  });
  expect([css.includes('order'), left]).toEqual([false, []]);
});

test('one module that merges a css prop leaves those of the others interpreted', async () => {
  const { left } = await compileApp({
    'a.tsx': `import { styled } from 'atomsheet/react';
      export const A = styled.a({}); export const a = <A css={{ order: 7 }} />;`,
    'b.tsx': `import { A } from './a'; export const B = (props) => <A css={{ top: 0, ...props.css }} />;`,
  });
  expect(left).toContainEqual(expect.stringMatching(/^a\.tsx.*b\.tsx may merge it/));
});

test('a token() with a computed name stops the pruning of every system', async () => {
  const source = `import { createSystem } from 'atomsheet';
    const a = createSystem({ tokens: { colors: { a: '#000001' } } });
    const b = createSystem({ tokens: { colors: { b: '#000002' } } });
    export const sheet = b.createComponentStyles(() => ({ box: { top: 0 } }));
    export const get = (name) => a.token(name);`;
  const { css } = await compileApp({ 'a.ts': source }, { pruneTokens: true });
  expect(css).toContain('#000002');
});
