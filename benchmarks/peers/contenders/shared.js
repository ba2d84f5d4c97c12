// A contender has `files(designs, parent)`, which gives the sources of an app by their paths, and
// may have `plugin(folder, hasParent)`, which gives the esbuild plugin that compiles them.
// The entry, `src/index.jsx`, exports:
//   define()                      the styles of every design
//   classesFor(styles)            a function from a selection to a class string, with no hooks
//   componentFor(styles)          a component that takes `size` and `tone`
//   Root                          a component that takes `dark` and sets --colors-accent
//   respond(render, element)      a server's `{ html, css }`, where `css` is what no file holds
// With a `parent` style, each component is inside a parent that hands it that style to put on top.
// For build times, `printComponent(design)` gives a module that exports one `Component`.
const { QUERY } = require('../../work');

const ENTRY = 'src/index.jsx';
const ACCENTS = { light: '#0000ff', dark: '#00ffff' };

const list = (items, print = JSON.stringify) => `[${items.map((item) => print(item)).join(',\n')}]`;

/** The parentheses make V8 compile the function once, as the module loads, like top-level code. */
const printDefine = (items, print) =>
  `export const define = (function () { return ${list(items, print)}; });`;

/** A design as flat style objects, for peers that have no variants. */
function slotsOf({ base, hover, wide, size, tone, compound }, hoverKey = ':hover') {
  return { root: { ...base, [hoverKey]: hover, [QUERY]: wide }, ...size, ...tone, compound };
}

/** The arguments that pick a design's slots from `styles`. */
const PICKED =
  "styles.root, styles[size], styles[tone], size === 'lg' && tone === 'danger' && styles.compound";

/** Exports `componentFor`. `child` is a component that reads `styles`; `props` are its parent's. */
const componentWithParent = (child, props) => `
  export function componentFor(styles) {
    const Child = ${child};
    return ({ size, tone }) => <Child size={size} tone={tone} ${props} />;
  }`;

/** A module for each design, as in an app, and the lines of the entry that gather their `styles`. */
function moduleEach(designs, print) {
  const fileOf = (index) => `c${index}.jsx`;
  return {
    modules: Object.fromEntries(
      designs.map((design, index) => [`src/${fileOf(index)}`, print(design)]),
    ),
    define: `${designs.map((_, index) => `import { styles as s${index} } from './${fileOf(index)}';`).join('\n')}
      export const define = () => [${designs.map((_, index) => `s${index}`)}];`,
  };
}

/** The files of an app whose CSS is a file. Its theme is plain CSS, and its server has no set-up. */
const staticApp = (entry, others) => ({
  ...others,
  'theme.css': `:root{--colors-accent:${ACCENTS.light}}.dark{--colors-accent:${ACCENTS.dark}}`,
  [ENTRY]: `${entry}
    export const Root = ({ dark, children }) => <div className={dark ? 'dark' : ''}>{children}</div>;
    export const respond = (render, element) => ({ html: render(element), css: '' });`,
});

module.exports = {
  ACCENTS,
  componentWithParent,
  ENTRY,
  list,
  moduleEach,
  PICKED,
  printDefine,
  slotsOf,
  staticApp,
};
