import { useBrowser } from '../support/browser';
import {
  bundleForBrowser,
  loadOnServer,
  REACT_VERSIONS,
  recordInsertions,
  watchConsole,
} from '../support/react';

const APP = `
  import { createComponentStyles, createEngine } from 'atomsheet';
  import { StyleProvider, useStyles } from 'atomsheet/react';
  import { StrictMode, Suspense, startTransition, useLayoutEffect, useRef, useState, version } from 'react';

  const sheet = createComponentStyles(() => ({
    box: {
      width: 10,
      '@media (min-width: 1px)': { height: 5 },
      '::before': { content: '"</style> a > b"' },
      '@variants': { 'size:lg': { width: 20 }, 'size:xl': { width: 30 } },
    },
    wide: { inlineSize: 40 },
  }));
  const never = new Promise(() => {});

  function Box({ size, className, id }) {
    const cx = useStyles(sheet);
    const ref = useRef();
    if (globalThis.document) {
      useLayoutEffect(() => void (window.measured[id] = ref.current.offsetWidth));
    }
    const classes = cx({ size }, 'box', [className]);
    if (size === 'xl') throw never;
    return <div id={id} ref={ref} className={classes} />;
  }

  function App() {
    const [size, setSize] = useState();
    globalThis.resize = (next) => startTransition(() => setSize(next));
    return (
      <StrictMode>
        <Suspense>
          <Box id="own" size={size} />
          <Box id="restyled" className={useStyles(sheet)('wide')} />
        </Suspense>
      </StrictMode>
    );
  }
  export { version };
`;

const SERVER = `${APP}
  import { renderStyleTags } from 'atomsheet/server';
  import { renderToString } from 'react-dom/server';
  export function render() {
    const engine = createEngine({ nonce: 'abc' });
    const html = renderToString(<StyleProvider engine={engine}><App /></StyleProvider>);
    return renderStyleTags(engine) + '<div id="root">' + html + '</div>';
  }
`;

const CLIENT = `${APP}
  import { createRoot, hydrateRoot } from 'react-dom/client';
  window.measured = {};
  const root = document.getElementById('root');
  if (root.firstChild) hydrateRoot(root, <App />);
  else createRoot(root).render(<App />);
`;

const POLICY = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;

const browser = useBrowser();

describe.each(REACT_VERSIONS)('React %i', (version) => {
  async function start(html, mode) {
    const page = await browser.open(html);
    const messages = watchConsole(page);
    await page.evaluate(recordInsertions);
    await page.addScriptTag({ content: await bundleForBrowser(CLIENT, version, { mode }) });
    await page.waitForFunction(() => window.measured.restyled);
    expect(await page.evaluate('app.version')).toMatch(new RegExp(`^${version}\\.`));
    return { page, messages };
  }

  test('styles are in place for layout effects, and a discarded render changes nothing', async () => {
    const { page, messages } = await start('<div id="root"></div>', 'development');
    expect(await page.evaluate('measured')).toEqual({ own: 10, restyled: 40 });

    await page.evaluate('resize("xl")');
    await page.waitForFunction(() => window.inserted.some((css) => css.includes('30px')));
    expect(await page.evaluate('own.offsetWidth')).toBe(10);

    await page.evaluate('resize("lg")');
    await page.waitForFunction(() => window.measured.own === 20);
    const inserted = await page.evaluate('inserted');
    expect(inserted).toEqual([...new Set(inserted)]);
    expect(messages).toEqual([]);
  });

  test.each(['development', 'production'])(
    "in %s, hydration adopts the server's rules and nonce",
    async (mode) => {
      const server = await loadOnServer(SERVER, version, { mode });
      const { page, messages } = await start(POLICY + server.render(), mode);
      expect(await page.evaluate('measured')).toEqual({ own: 10, restyled: 40 });
      expect(await page.evaluate('getComputedStyle(own, "::before").content')).toBe(
        '"</style> a > b"',
      );
      expect(await page.evaluate('inserted')).toEqual([]);

      await page.evaluate('resize("lg")');
      await page.waitForFunction(() => window.measured.own === 20);
      expect(await page.evaluate('inserted')).toEqual([expect.stringContaining('width:20px')]);
      expect(messages).toEqual([]);
    },
  );
});
