import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { StyleProvider, ThemeProvider, useStyles } from 'atomsheet/react';
import { renderStyleTags } from 'atomsheet/server';
import { renderToString } from 'react-dom/server';

const sheet = createComponentStyles(() => ({ a: { color: 'red' }, b: { color: 'blue' } }));

function Part({ name }) {
  return <p className={useStyles(sheet)(name)} />;
}

test('pages that render at the same time get only their own rules', () => {
  const [a, b] = [createEngine(), createEngine()];
  renderToString(
    <StyleProvider engine={a}>
      <Part name="a" />
      <StyleProvider engine={b}>
        <Part name="b" />
      </StyleProvider>
      <Part name="a" />
    </StyleProvider>,
  );
  expect(renderStyleTags(a)).toMatch(/^<style data-atomsheet>\.\w+\{color:red\}<\/style>$/);
  expect(renderStyleTags(b)).toMatch(/^<style data-atomsheet>\.\w+\{color:blue\}<\/style>$/);
});

test('a nonce is written as text', () => {
  expect(renderStyleTags(createEngine({ nonce: 'a"><b' }))).toBe(
    '<style data-atomsheet nonce="a&#34;&#62;&#60;b"></style>',
  );
});

test('a server render with no engine says how to provide one', () => {
  expect(() => renderToString(<Part name="a" />)).toThrow(/createEngine\(\) for each request/);
});

test('a provider calls the methods of a wrapped, frozen engine', () => {
  const engine = Object.freeze(createEngine());
  const wrapped = {
    ...engine,
    render: jest.fn(engine.render),
    applyTheme: jest.fn(engine.applyTheme),
  };
  const box = createComponentStyles(() => ({ box: { top: 9 } }));
  const Box = () => <p className={useStyles(box)('box')} />;
  renderToString(
    <StyleProvider engine={wrapped}>
      <ThemeProvider theme={createSystem({}).createTheme('plain')} className="">
        <Box />
      </ThemeProvider>
    </StyleProvider>,
  );
  expect([wrapped.render.mock.calls.length, wrapped.applyTheme.mock.calls.length]).toEqual([1, 1]);
  expect(engine.toCss()).toContain('top:9px');
});
