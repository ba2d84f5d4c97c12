const { blockOf } = require('../../work');
const {
  ACCENTS,
  componentWithParent,
  ENTRY,
  printDefine,
  moduleEach,
  staticApp,
} = require('./shared');

const printSheet = (block) => `createComponentStyles(() => ({ root: ${JSON.stringify(block)} }))`;
const printStyled = (block) => `styled.p(${JSON.stringify(block)})`;

const IMPORTS = `
  import { createComponentStyles, createEngine } from 'atomsheet';
  import { styled, useStyles } from 'atomsheet/react';`;

const withParent = (child, parent) => `
  const parentSheet = ${printSheet(parent)};
  ${componentWithParent(child, "className={useStyles(parentSheet)('root')}")}`;

const SHEETS = {
  print: printSheet,
  imports: "import { createComponentStyles } from 'atomsheet';",
  use: (parent) => `
    const engine = /* @__PURE__ */ createEngine();
    export function classesFor(sheet) {
      const cx = engine.render(sheet);
      return (selection) => cx(selection, 'root');
    }
    ${
      parent
        ? withParent(
            "({ size, tone, className }) => <p className={useStyles(styles)({ size, tone }, 'root', [className])} />",
            parent,
          )
        : "export const componentFor = (sheet) => ({ size, tone }) => <p className={useStyles(sheet)({ size, tone }, 'root')} />;"
    }`,
};

const STYLED = {
  print: printStyled,
  imports: "import { styled } from 'atomsheet/react';",
  use: (parent) =>
    parent ? withParent('styles', parent) : 'export const componentFor = (component) => component;',
};

const interpreted = ({ print, use }) => ({
  files: (designs, parent) => ({
    [ENTRY]: `${IMPORTS}
      import { createSystem } from 'atomsheet';
      import { StyleProvider, ThemeProvider } from 'atomsheet/react';
      import { renderStyleTags } from 'atomsheet/server';

      const { createTheme } = createSystem({ prefix: '', tokens: { colors: { accent: '${ACCENTS.light}' } } });
      const themes = [createTheme('a'), createTheme('b', { tokens: { colors: { accent: '${ACCENTS.dark}' } } })];
      export const Root = ({ dark, children }) => <ThemeProvider theme={themes[+dark]} className="">{children}</ThemeProvider>;
      ${printDefine(designs, (design) => print(blockOf(design)))}
      ${use(parent)}
      export function respond(render, element) {
        const engine = createEngine();
        return { html: render(<StyleProvider engine={engine}>{element}</StyleProvider>), css: renderStyleTags(engine) };
      }
      export function respondAlone(sheets, count, selectionAt) {
        const engine = createEngine();
        for (let index = 0; index < count; index++) engine.render(sheets[index % sheets.length])(selectionAt(index), 'root');
        return renderStyleTags(engine);
      }`,
  }),
});

function compiled({ print, imports, use }) {
  const printModule = (design) => `${imports}\nexport const styles = ${print(blockOf(design))};`;
  return {
    files(designs, parent) {
      const { modules, define } = moduleEach(designs, printModule);
      return staticApp(`${IMPORTS}\n${define}\n${use(parent)}`, modules);
    },
    plugin: (root) =>
      require('../../../dist/build.cjs').atomsheet.esbuild({
        compile: 'strict',
        root,
        include: 'src/*.{js,jsx}',
      }),
  };
}

exports.atomsheet = interpreted(SHEETS);
exports.atomsheetStyled = interpreted(STYLED);
exports.atomsheetCompiled = {
  ...compiled(SHEETS),
  printComponent: (design) => `${SHEETS.imports}
    import { useStyles } from 'atomsheet/react';
    const sheet = ${printSheet(blockOf(design))};
    export const Component = ({ size, tone }) => <p className={useStyles(sheet)({ size, tone }, 'root')} />;`,
};
exports.atomsheetCompiledStyled = compiled(STYLED);
