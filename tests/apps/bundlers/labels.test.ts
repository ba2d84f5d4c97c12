import { createFolder, INSTALL_TIMEOUT, run } from '../../support/package';
import { installedApp } from '../support/install';

const FILES = {
  'src/system.ts': `import { createSystem } from 'atomsheet';
    import { createStyled } from 'atomsheet/react';
    export const { createComponentStyles, ...system } = createSystem({});
    export const styled = createStyled({ createComponentStyles });`,
  'src/plain.sheet.css': '.a { top: 1px }',
  'src/moving.sheet.css': '.a { animation: k 1s } @keyframes k { to { top: 1px } }',
  'src/my parts.tsx': `import { createStyled, styled as s, withSlots } from 'atomsheet/react';
    import { createComponentStyles, styled } from './system';
    import moving from './moving.sheet.css';
    import plain from './plain.sheet.css';
    const ui = createStyled({ createComponentStyles });
    const sheet = createComponentStyles(() => ({ a: { top: 1 } })).addContrastOverride('high', () => ({}));
    const Box = s('div', { top: 1, '@variants': { 'size:lg': { left: 2 } }, '@defaults': { size: 'lg' } });
    const Wide = styled(Box, { width: 3 });
    const Card = withSlots(ui.div({ top: 1 }), { Title: styled.h2({ top: 1, [\`\${Box} &\`]: { top: 2 } }, { name: 'Title' }) });
    const [FromSheet, Plain, Moving] = [sheet, plain, moving].map((each) => s.p(each));
    export const all = [Box, Wide, Card, Card.Title, FromSheet, Plain, Moving];
    export function fail(): never { throw new Error(); }`,
  'render.mjs': `import { atomsheet } from 'atomsheet/build';
    import { createServer } from 'vite';
    const plugins = atomsheet.vite().filter(({ name }) => !process.env.SKIP || !name.includes('labels'));
    const vite = await createServer({ plugins, logLevel: 'error', server: { middlewareMode: true, ws: false } });
    const { html, fail } = await vite.ssrLoadModule('/entry.js');
    try { fail(); } catch (error) {
      vite.ssrFixStacktrace(error);
      console.log(JSON.stringify({ html, place: /tsx:\\d+:\\d+/.exec(error.stack)[0] }));
    }
    await vite.close();`,
  'entry.js': `import { createEngine } from 'atomsheet';
    import { StyleProvider } from 'atomsheet/react';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    import { all } from './src/my parts.tsx';
    export { fail } from './src/my parts.tsx';
    export const html = all.map((each) => renderToString(h(StyleProvider, { engine: createEngine() }, h(each))));`,
};

let folder;
beforeAll(async () => {
  folder = createFolder(FILES, await installedApp('bundlers'));
}, INSTALL_TIMEOUT);

test('labels name the variable and the file, and nothing else changes', async () => {
  const render = async (env) =>
    JSON.parse(await run('node', ['render.mjs'], folder, { NODE_ENV: 'development', ...env }));
  const labelled = await render({});
  const bare = await render({ SKIP: '1' });

  const labels = labelled.html.map((html) =>
    html
      .match(/(?<=from:)[^\s"]+/g)
      .join(' ')
      .replaceAll('@src/myparts.tsx', '@'),
  );
  expect(labels).toEqual([
    'Box@ Box.root@ Box.root/size:lg@',
    'Wide@ Box.root@ Box.root/size:lg@ Wide.root@',
    'Card@ Card.root@',
    'Card.Title@ Card.Title.root@',
    'Styled(p) sheet.a@',
    expect.stringMatching(/ default\.a@src\/plain\.sheet\.css$/),
    expect.stringMatching(/ default\.a@src\/moving\.sheet\.css$/),
  ]);

  const withoutLabels = ({ html }) => html.join().replace(/from:[^\s"]+ ?/g, '');
  expect(bare.html[0]).toContain('from:Styled(div)');
  expect(withoutLabels(labelled)).toBe(withoutLabels(bare));
  expect(labelled.place).toBe(bare.place);
});
