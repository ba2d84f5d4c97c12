// Tables of finished class strings, with a CSS file.
const { blockOf, QUERY, SIZES, TONES } = require('../../work');
const { componentWithParent, printDefine, staticApp } = require('./shared');

const COMPONENT =
  'export const componentFor = (table) => ({ size, tone }) => <p className={table[size][tone]} />;';

function printTables(designs, classes) {
  const byName = (names, value) => Object.fromEntries(names.map((name) => [name, value(name)]));
  const tables = designs.map((_, index) =>
    byName(SIZES, (size) => byName(TONES, (tone) => classes(index, size, tone))),
  );
  return `
    ${printDefine(tables)}
    export const classesFor = (table) => ({ size, tone }) => table[size][tone];`;
}

const printBody = (style) =>
  Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`)
    .join(';');

function printRules({ base, hover, wide, size, tone, compound }, index) {
  const variants = Object.entries({ ...size, ...tone, compound }).map(
    ([name, style]) => `.c${index}-${name}{${printBody(style)}}`,
  );
  return `.c${index}{${printBody(base)}}.c${index}:hover{${printBody(hover)}}${QUERY}{.c${index}{${printBody(wide)}}}${variants.join('')}`;
}

/** Ordinary CSS, with a class for each block. */
exports.plain = {
  files(designs, parent) {
    const classes = (index, size, tone) =>
      [size, tone, size === 'lg' && tone === 'danger' && 'compound']
        .filter(Boolean)
        .reduce((text, name) => `${text} c${index}-${name}`, `c${index}`);
    const component = parent
      ? componentWithParent(
          "({ size, tone, className }) => <p className={styles[size][tone] + ' ' + className} />",
          'className="parent"',
        )
      : COMPONENT;
    const css = designs.map(printRules).join('') + (parent ? `.parent{${printBody(parent)}}` : '');
    return staticApp(printTables(designs, classes) + component, { 'app.css': css });
  },
};

/** The class strings and CSS that interpreted Atomsheet gives, with no engine. It merges nothing. */
exports.floor = {
  files(designs) {
    const { createComponentStyles, createEngine } = require('../../../dist/index.cjs');
    const engine = createEngine();
    const sheets = designs.map((design) =>
      createComponentStyles(() => ({ root: blockOf(design) })),
    );
    const classes = (index, size, tone) =>
      engine
        .render(sheets[index])({ size, tone }, 'root')
        .replace(/from:\S+ /g, '');
    const entry = printTables(designs, classes) + COMPONENT;
    return staticApp(entry, { 'atoms.css': engine.toCss() });
  },
};
