// Puts every variant of the recipes in one Next project, so that one build serves them all. Each has
// a folder with the files that a user would have, and the project's routes hand over to those.
import fs from 'node:fs';
import path from 'node:path';
import { run } from '../../support/package';
import { filesOf, snippet, VARIANTS } from './recipe-variants';

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** How a route's file imports one of a variant's. */
const importPath = (route, name, file) =>
  path.posix.relative(path.posix.dirname(route), `variants/${name}/${file}`);

function appRoutes(name, base) {
  return ['layout', 'page', 'other/page'].map((file) => {
    const route = `app${base}/app/${file}.tsx`;
    return [route, `export { default } from '${importPath(route, name, `app/${file}`)}';`];
  });
}

/** The first page is static, unless it needs a nonce. The other is rendered for each request. */
function pagesRoutes(name, base) {
  return ['index', 'other'].map((file) => {
    const route = `pages${base}/pages/${file}.tsx`;
    const isDynamic = file === 'other' || name === 'nonce';
    const code = `
      import App from '${importPath(route, name, 'pages/_app')}';
      import Page from '${importPath(route, name, `pages/${file}`)}';
      export default Object.assign(Page, { App });
      ${isDynamic ? 'export const getServerSideProps = async () => ({ props: {} });' : ''}`;
    return [route, code];
  });
}

const WITH_PAGES = Object.keys(VARIANTS).filter((name) => VARIANTS[name].routers.includes('pages'));

const SHARED_FILES = {
  'next.config.mjs': snippet('lightningCssFeatures'),
  'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } };",
  'tailwind.css': "@import 'tailwindcss' source(none);\n@source inline('m-3');",
  'public/favicon.ico': '',
  // Next allows global CSS only here, so every variant's pages have Tailwind.
  'pages/_app.tsx': `
    import '../tailwind.css';
    export default function App(props: any) {
      const Own = props.Component.App;
      return Own ? <Own {...props} /> : <props.Component {...props.pageProps} />;
    }`,
  'pages/_document.tsx': `
    ${WITH_PAGES.map((name) => `import ${name} from '../variants/${name}/pages/_document';`).join('\n')}
    const documentOf = (route: string): any =>
      Object.entries({ ${WITH_PAGES} }).find(([name]) => route.includes(name))?.[1] ?? plain;
    export default function Document(props: any) {
      const Own = documentOf(props.__NEXT_DATA__.page);
      return <Own {...props} />;
    }
    Document.getInitialProps = (context: any) => documentOf(context.pathname).getInitialProps(context);`,
};

/** A manifest holds for a whole copy of the package, so the variant gets a copy of its own. */
async function extract(project, folder) {
  const installed = path.join(project, 'node_modules/atomsheet');
  fs.cpSync(installed, path.join(folder, 'node_modules/atomsheet'), { recursive: true });
  const args = snippet('npx atomsheet').replaceAll('"', '').split(' ').slice(2);
  await run('node', [path.join(installed, 'dist/cli.mjs'), ...args], folder);
}

export async function addRecipes(project) {
  write(project, SHARED_FILES);
  for (const [name, variant] of Object.entries(VARIANTS)) {
    const { base, routers, isExtracted } = variant;
    const folder = path.join(project, 'variants', name);
    write(folder, filesOf(variant));
    if (routers.includes('app')) write(project, Object.fromEntries(appRoutes(name, base)));
    if (routers.includes('pages')) write(project, Object.fromEntries(pagesRoutes(name, base)));
    if (isExtracted) await extract(project, folder);
  }
  // Both variants that link the file have the same styles.
  fs.cpSync(path.join(project, 'variants/extracted/public'), path.join(project, 'public'), {
    recursive: true,
  });
}
