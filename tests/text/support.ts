import path from 'node:path';
import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
import { css } from 'atomsheet/text';
import { createFileSheet } from 'atomsheet/text/runtime';
import { build } from 'esbuild';
import { readSheetFile } from '../../packages/text/src/sheet-file';
import { replaceHoles } from '../../packages/text/src/template';

export const SEED = Number(process.env.SEED ?? 1);

/** How many turns a seeded test takes: `RUNS`, or few enough for CI. */
export const runsOr = (quick) => Number(process.env.RUNS ?? quick);

/** Calls the tag with pieces of CSS as they are, with no escapes of JavaScript. */
export function tag(pieces, ...values) {
  const raw = [pieces].flat().map((piece) => piece.replaceAll('\\', '\\\\'));
  return css(Object.assign([...raw], { raw }), ...values);
}

/** All the rules of one block, in the order of its class string. */
export function cssOf(
  block,
  options = {},
  create = createComponentStyles,
  { selection = {}, others = {} } = {},
) {
  const engine = createEngine({ container: null });
  engine.render(
    create(() => ({ ...others, box: block }), options),
    options,
  )(selection, 'box');
  return engine.toCss();
}

export function globalCssOf(styles, config = {}) {
  const engine = createEngine({ container: null });
  createSystem(config)
    .createThemeStyles(() => styles)
    .apply(engine);
  return engine.toCss();
}

/** The sheet that the module for a file makes. `files` are those that it composes from. */
export function sheetOf(text, { files = {}, create = createComponentStyles } = {}) {
  const {
    imports = [],
    assets,
    elements,
    name,
    order,
    extras,
  } = readSheetFile(text, 'a.sheet.css');
  const json = replaceHoles(JSON.stringify({ elements, name, order, extras }), (index) =>
    encodeURI(assets[index].path.toWellFormed()),
  );
  if (!extras) return create(() => JSON.parse(json).elements, { name, order });
  const sheets = imports.map((each) => sheetOf(files[path.basename(each.path)], { files, create }));
  return createFileSheet(create, json, () => sheets);
}

/** Gives each `c="a b"` of some markup the classes of those local names, and `g="c"` that class. */
export function withClasses(html, classesOf) {
  return html.replace(/ c="(.*?)"(?: g="(.*?)")?| g="(.*?)"/g, (_, local, both, global) => {
    const classes = [local && classesOf(local.split(' ')), both, global];
    return ` class="${classes.filter(Boolean).join(' ')}"`;
  });
}

/** A page with a file as a sheet. Its rules are reversed, but for those that rank layers. */
export function sheetPage(text, html, options) {
  const engine = createEngine({ container: null });
  const cx = engine.render(sheetOf(text, options));
  const body = withClasses(html, (names) => cx(...names));
  const rules = engine.toCss().split('\n');
  const statements = rules.filter((rule) => rule.endsWith(';'));
  return { html: body, css: [...statements, ...rules.reverse()].join('\n') };
}

/** A page on which the browser reads the file itself. */
export function nativePage(text, html) {
  return { html: withClasses(html, (names) => names.join(' ')), css: text };
}

/** A page with the file as a CSS module, which esbuild scopes and leaves nested. */
export async function modulePage(text, html, files = {}) {
  const sources = { ...files, 'a.sheet.css': text };
  const plugin = {
    name: 'sources',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path: file, kind }) =>
        kind === 'url-token' ? { external: true } : { path: path.basename(file), namespace: 'css' },
      );
      onLoad({ filter: /./ }, (file) => ({ contents: sources[file.path], loader: 'local-css' }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: "export { default } from './a.sheet.css'" },
    outdir: 'out',
    globalName: 'styles',
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [plugin],
  });
  const [script, sheet] = outputFiles.map((file) => file.text);
  const classes = new Function(`${script}; return styles.default`)();
  return {
    html: withClasses(html, (names) => names.map((name) => classes[name]).join(' ')),
    css: sheet,
  };
}

/** Runs in the page: what each element looks like. An animation counts by its frames, not its name. */
function readLooks({ html, css: text, properties }) {
  document.head.innerHTML = '<style></style>';
  document.head.firstChild.textContent = text;
  document.body.innerHTML = html;
  const frames = new Map();
  for (const animation of document.getAnimations()) {
    const { target } = animation.effect;
    frames.set(target, [...(frames.get(target) ?? []), animation.effect.getKeyframes()]);
    animation.cancel();
  }
  const names = properties ?? [...getComputedStyle(document.body)];
  return [document.body, ...document.body.querySelectorAll('*')].map((node) => {
    const look = { frames: JSON.stringify(frames.get(node) ?? []) };
    for (const pseudo of ['', '::before', '::after']) {
      const style = getComputedStyle(node, pseudo);
      if (pseudo && style.content === 'none') continue;
      for (const name of names)
        if (name !== 'animation-name') look[pseudo + name] = style.getPropertyValue(name);
    }
    return JSON.stringify(look);
  });
}

/** For each element that differs between two pages: its index, and its first differing property. */
export async function differences(page, actual, expected, properties) {
  const own = await page.evaluate(readLooks, { ...actual, properties });
  const wanted = await page.evaluate(readLooks, { ...expected, properties });
  return own.flatMap((text, index) => {
    if (text === wanted[index]) return [];
    const [a, b] = [JSON.parse(text), JSON.parse(wanted[index])];
    const name = Object.keys({ ...a, ...b }).find((each) => a[each] !== b[each]);
    return { index, name, actual: a[name], expected: b[name] };
  });
}
