// The recipes as they stand, and with each change that the docs describe.
import { blocksOf, read } from '../../docs/support';
import { recipeFiles } from '../support/recipes';
import { userFiles } from './recipe-pages';

const DOCS = 'docs/server-components.md';

/** The first code block of the docs that holds some text. */
export function snippet(text) {
  const block = blocksOf(DOCS, '\\w+').find(({ code }) => code.includes(text));
  if (!block) throw new Error(`${DOCS} has no code block with ${text}.`);
  return block.code.trim();
}

/** The import that the docs' table puts first in a file. */
function manifestImport(file) {
  return new RegExp(`\\| \`${file}\` +\\| \`(.*?)\``).exec(read(DOCS))[1];
}

/** Replaces the `getInitialProps` of the document with the one that holds some text. */
function documentProps(text) {
  const typed = snippet(text).replace(
    '(context)',
    "(context: import('next/document').DocumentContext)",
  );
  return ['pages/_document.tsx', /^Document\.getInitialProps.*/m, typed];
}

const inLayout = (code) => ['app/layout.tsx', /^/, `${code}\n`];

// An edit is a file, what to find in it, and what to put there.
const MANIFEST = [
  ['styles/Themes.tsx', "'use client';", `$&\n${manifestImport('styles/Themes.tsx')}`],
  inLayout(manifestImport('app/layout.tsx')),
];
const LINK = [
  ['app/layout.tsx', '</head>', `${snippet('<link').replace(/;$/, '')}$&`],
  documentProps('props.styles'),
];
const TAILWIND = [
  ['styles/system.ts', 'createSystem({', "$& layer: 'components',"],
  ['screens/Home.tsx', '{classes.mine}', '"m-3"'],
  inLayout("import '../../../tailwind.css';"),
];
const NO_PROVIDER = [
  ['app/layout.tsx', /<\/?NextStyleProvider>/g, ''],
  ['app/layout.tsx', /import . NextStyleProvider.*/, ''],
];
const NONCE = [
  documentProps('x-nonce'),
  ['pages/_document.tsx', 'Document()', 'Document({ nonce }: { nonce?: string })'],
  ['pages/_document.tsx', /<(?:Head|NextScript|script)\b/g, '$& nonce={nonce}'],
];

/** The project's policy covers every route that does not start with `/recipes`. */
export const VARIANTS = {
  plain: { base: '/recipes/plain', routers: ['app', 'pages'], edits: [] },
  tailwind: { base: '/recipes/tailwind', routers: ['app', 'pages'], edits: TAILWIND },
  nonce: { base: '/nonce', routers: ['pages'], edits: NONCE },
  extracted: {
    base: '/recipes/extracted',
    routers: ['app', 'pages'],
    edits: [...MANIFEST, ...LINK],
    isExtracted: true,
  },
  unprovided: {
    base: '/recipes/unprovided',
    routers: ['app'],
    edits: [...MANIFEST, ...LINK, ...NO_PROVIDER],
    isExtracted: true,
  },
  minified: {
    base: '/recipes/minified',
    routers: ['app'],
    edits: [...MANIFEST, ...TAILWIND, inLayout("import '../public/atoms.css';")],
    isExtracted: true,
  },
};

export function filesOf({ base, edits }) {
  const files = {
    ...recipeFiles('Next.js App Router'),
    ...recipeFiles('Next.js Pages Router'),
    ...userFiles(base),
  };
  for (const [name, from, to] of edits) {
    const edited = files[name].replace(from, to);
    if (edited === files[name]) throw new Error(`${name} no longer has ${from}.`);
    files[name] = edited;
  }
  return files;
}
