import path from 'node:path';
import { ROOT, createFolder, run } from './package';

const IMPORTS = {
  atomsheet: 'createComponentStyles, createEngine',
  'atomsheet/react': 'StyleProvider, useStyles',
  'atomsheet/server': 'renderStyleTags',
  react: 'createElement',
  'react-dom/server': 'renderToString',
};

const SHEET = `
  const sheet = createComponentStyles(() => ({
    button: {
      padding: 8,
      '@variants': { 'size:sm': { fontSize: 14 }, 'size:lg': { fontSize: 18 } },
    },
  }));`;

const PROGRAM = `${SHEET}
  const Button = () =>
    createElement('button', { className: useStyles(sheet)({ size: 'lg' }, 'button') });
  const engine = createEngine();
  const body = renderToString(createElement(StyleProvider, { engine }, createElement(Button)));
  console.log(renderStyleTags(engine) + body);`;

const TYPED_PROGRAM = `
  import { createComponentStyles, createEngine } from 'atomsheet';
  import { StyleProvider, useStyles } from 'atomsheet/react';
  import { renderStyleTags } from 'atomsheet/server';
  import { createElement } from 'react';
  ${SHEET}
  const engine = createEngine({ nonce: 'abc' });
  export const className: string = engine.render(sheet)({ size: 'sm' }, 'button');
  export const tags: string = renderStyleTags(engine);
  export const provider = createElement(StyleProvider, { engine, children: null });
  // @ts-expect-error: no such element
  useStyles(sheet)('buton');
  // @ts-expect-error: no such value
  useStyles(sheet)({ size: 'xl' }, 'button');
  // @ts-expect-error: no such property
  createComponentStyles(() => ({ button: { colr: 'red' } }));`;

const LOADERS = {
  import: { file: 'app.mjs', load: (id, names) => `import { ${names} } from '${id}';` },
  require: { file: 'app.cjs', load: (id, names) => `const { ${names} } = require('${id}');` },
};

/** Server-renders a large button in `project`, loading the package by `import` or `require`. */
export function renderButton(project, loader) {
  const { file, load } = LOADERS[loader];
  const head = Object.entries(IMPORTS).map(([id, names]) => load(id, names));
  return run('node', [file], createFolder({ [file]: head.join('\n') + PROGRAM }, project));
}

/** The padding and font size that a browser gives the button in `html`. */
export async function buttonStyle(browser, html) {
  const page = await browser.open(html);
  return page.$eval('button', (button) => {
    const { padding, fontSize } = getComputedStyle(button);
    return { padding, fontSize };
  });
}

/** Compiles right and wrong uses of the package in `project`, and gives the compiler's errors. */
export function typeErrors(project, compiler, moduleResolution) {
  const isNode = moduleResolution === 'node16';
  const files = isNode ? ['app.mts', 'app.cts'] : ['app.ts'];
  const compilerOptions = {
    module: isNode ? 'node16' : 'esnext',
    moduleResolution,
    target: 'es2022',
    types: [],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    noEmit: true,
  };
  const folder = createFolder(
    {
      'tsconfig.json': JSON.stringify({ compilerOptions, files }),
      ...Object.fromEntries(files.map((file) => [file, TYPED_PROGRAM])),
    },
    project,
  );
  const tsc = path.join(ROOT, 'node_modules', compiler, 'bin/tsc');
  return run('node', [tsc], folder).catch((error) => error.message);
}
