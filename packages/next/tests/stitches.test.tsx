import { createStitches } from 'atomsheet/stitches';
import { useServerInsertedHTML } from 'next/navigation.js';
import { renderToStaticMarkup } from 'react-dom/server';
import { getDocumentProps } from '../src/document';
import { NextStyleProvider } from '../src/provider';

jest.mock('next/navigation.js', () => ({ useServerInsertedHTML: jest.fn() }), { virtual: true });

const { styled, css, globalCss, reset } = createStitches({ prefix: 'next' });
const Box = styled('p', { top: 1 });
const declarationsIn = (html) => html.match(/(?<=\{)[a-z]+:\w+/g);

afterEach(reset);

test('getDocumentProps gives the rules of the Stitches entry in their order', async () => {
  const Plain = styled('p', {});
  const App = () => [<Plain key="a" css={{ top: 2 }} />, <Box key="b" />];
  const context = {
    renderPage: ({ enhanceApp }) => {
      const Enhanced = enhanceApp(App);
      return { html: renderToStaticMarkup(<Enhanced />) };
    },
    defaultGetInitialProps: async ({ renderPage }) => renderPage(),
  };
  const html = renderToStaticMarkup((await getDocumentProps(context, { nonce: 'abc' })).styles);
  expect(html).toMatch(/^<style data-atomsheet-ordered="" nonce="abc">/);
  expect(declarationsIn(html)).toEqual(['top:1px', 'top:2px']);
});

test('a later flush of NextStyleProvider repeats only the rules that must beat its own', () => {
  renderToStaticMarkup(
    <NextStyleProvider>
      <Box css={{ left: 2, order: 3 }} />
    </NextStyleProvider>,
  );
  const [takeElements] = useServerInsertedHTML.mock.lastCall;
  const flush = () => renderToStaticMarkup(takeElements());
  expect(flush()).not.toContain('<script');

  css({ left: 4 })();
  const late = flush();
  expect(late).toContain('</style><script>');
  expect(declarationsIn(late)).toEqual(['left:4px', 'left:2px']);

  globalCss({ '[id]': { order: 5 } })();
  expect(declarationsIn(flush())).toEqual([
    'order:5',
    'top:1px',
    'left:4px',
    'left:2px',
    'order:3',
  ]);
  expect(flush()).toBe('');
});
