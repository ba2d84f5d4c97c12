// The contenders whose CSS is a file. Their modules also export it, as `STATIC_CSS`.
const { transformSync } = require('@babel/core');
const plugin = require('@stylexjs/babel-plugin');
const { createComponentStyles, createEngine } = require('../../../dist/index.cjs');
const { blockOf, QUERY, SIZES, TONES } = require('../../work');
const { ACCENTS, list, PICKED, slotsOf } = require('./shared');

const withCss = (css) => `
  export const STATIC_CSS = ${JSON.stringify(`<style>:root{--colors-accent:${ACCENTS.light}}.dark{--colors-accent:${ACCENTS.dark}}${css}</style>`)};
  export const Root = ({ dark, children }) => <div className={dark ? 'dark' : ''}>{children}</div>;
  export const respond = (render, element) => ({ html: render(element), css: STATIC_CSS });`;

function stylexSlots(design) {
  const under = (key, style) =>
    Object.entries(style).map(([name, value]) => [name, { default: null, [key]: value }]);
  const root = {
    ...design.base,
    ...Object.fromEntries([...under(':hover', design.hover), ...under(QUERY, design.wide)]),
  };
  return { ...slotsOf(design), root };
}

exports.stylex = (designs) => {
  const source = `import * as stylex from '@stylexjs/stylex';
    ${designs.map((design, index) => `export const s${index} = stylex.create(${JSON.stringify(stylexSlots(design))});`).join('\n')}`;
  const { code, metadata } = transformSync(source, {
    filename: 'styles.js',
    configFile: false,
    compact: true,
    plugins: [plugin],
  });
  return `${code}
    export const define = (isDry) => isDry || [${designs.map((_, index) => `s${index}`)}];
    export const classesFor = (styles) => ({ size, tone }) => stylex.props(${PICKED}).className;
    export const componentFor = (styles) => ({ size, tone }) => <p {...stylex.props(${PICKED})} />;
    ${withCss((plugin.default ?? plugin).processStylexRules(metadata.stylex, true))}`;
};

/** A table of finished class strings for each design. */
function fixedStrings(designs, classes, printCss) {
  const byName = (names, value) => Object.fromEntries(names.map((name) => [name, value(name)]));
  const tables = designs.map((_, index) =>
    byName(SIZES, (size) => byName(TONES, (tone) => classes(index, size, tone))),
  );
  return `
    export const define = (isDry) => isDry || ${list(tables)};
    export const classesFor = (table) => ({ size, tone }) => table[size][tone];
    export const componentFor = (table) => ({ size, tone }) => <p className={table[size][tone]} />;
    ${withCss(printCss())}`;
}

/** Ordinary CSS, with a class for each block. */
exports.plain = (designs) => {
  const body = (style) =>
    Object.entries(style)
      .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`)
      .join(';');
  const css = designs.map(({ base, hover, wide, size, tone, compound }, index) => {
    const variants = Object.entries({ ...size, ...tone, compound }).map(
      ([name, style]) => `.c${index}-${name}{${body(style)}}`,
    );
    return `.c${index}{${body(base)}}.c${index}:hover{${body(hover)}}${QUERY}{.c${index}{${body(wide)}}}${variants.join('')}`;
  });
  const classes = (index, size, tone) =>
    [size, tone, size === 'lg' && tone === 'danger' && 'compound']
      .filter(Boolean)
      .reduce((text, name) => `${text} c${index}-${name}`, `c${index}`);
  return fixedStrings(designs, classes, () => css.join(''));
};

/** The class strings and CSS that Atomsheet gives, with no engine: the least that atoms can cost. */
exports.floor = (designs) => {
  const engine = createEngine();
  const sheets = designs.map((design) => createComponentStyles(() => ({ root: blockOf(design) })));
  const classes = (index, size, tone) =>
    engine
      .render(sheets[index])({ size, tone }, 'root')
      .replace(/from:\S+ /g, '');
  return fixedStrings(designs, classes, engine.toCss);
};
