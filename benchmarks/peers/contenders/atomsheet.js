const { blockOf } = require('../../work');
const {
  ACCENTS,
  componentWithParent,
  ENTRY,
  moduleEach,
  printDefine,
  staticApp,
} = require('./shared');

const printSheet = (block) => `createComponentStyles(() => ({ root: ${JSON.stringify(block)} }))`;

const IMPORTS = `
  import { createComponentStyles, createEngine } from 'atomsheet';
  import { styled, useStyles } from 'atomsheet/react';`;

// In each way to write a component, `component` and `child` read `styles`. A child takes `className`.
const SHEETS = {
  print: printSheet,
  imports: `import { createComponentStyles } from 'atomsheet';
    import { useStyles } from 'atomsheet/react';`,
  component: "({ size, tone }) => <p className={useStyles(styles)({ size, tone }, 'root')} />",
  child:
    "({ size, tone, className }) => <p className={useStyles(styles)({ size, tone }, 'root', [className])} />",
  calls: `
    const engine = /* @__PURE__ */ createEngine();
    export function classesFor(sheet) {
      const cx = engine.render(sheet);
      return (selection) => cx(selection, 'root');
    }`,
};

const STYLED = {
  print: (block) => `styled.p(${JSON.stringify(block)})`,
  imports: "import { styled, useStyles } from 'atomsheet/react';",
  component: 'styles',
  child: 'styles',
  calls: '',
};

const PARENT_PROPS = "className={useStyles(parentSheet)('root')}";

function printComponents({ component, child }, parent) {
  if (!parent) return `export const componentFor = (styles) => ${component};`;
  return `const parentSheet = ${printSheet(parent)};${componentWithParent(child, PARENT_PROPS)}`;
}

const interpreted = (way) => ({
  files: (designs, parent) => ({
    [ENTRY]: `${IMPORTS}
      import { createSystem } from 'atomsheet';
      import { StyleProvider, ThemeProvider } from 'atomsheet/react';
      import { renderStyleTags } from 'atomsheet/server';

      const { createTheme } = createSystem({ prefix: '', tokens: { colors: { accent: '${ACCENTS.light}' } } });
      const themes = [createTheme('a'), createTheme('b', { tokens: { colors: { accent: '${ACCENTS.dark}' } } })];
      export const Root = ({ dark, children }) => <ThemeProvider theme={themes[+dark]} className="">{children}</ThemeProvider>;
      ${printDefine(designs, (design) => way.print(blockOf(design)))}
      ${way.calls}
      ${printComponents(way, parent)}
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

function filesAlone(way, designs) {
  const { modules, define } = moduleEach(
    designs,
    (design) => `${way.imports}\nexport const styles = ${way.print(blockOf(design))};`,
  );
  return staticApp([IMPORTS, define, way.calls, printComponents(way)].join('\n'), modules);
}

/** The CSS file covers the merges that the source writes out, so each module has its own parent. */
function filesWithParent(way, designs, parent) {
  const { modules, define } = moduleEach(
    designs,
    (design) => `${way.imports}
      import { parentSheet } from './parent.jsx';
      const styles = ${way.print(blockOf(design))};
      const Child = ${way.child};
      const Parent = ({ size, tone }) => <Child size={size} tone={tone} ${PARENT_PROPS} />;
      export { Parent as styles };`,
  );
  return staticApp(`${define}\nexport const componentFor = (Parent) => Parent;`, {
    ...modules,
    'src/parent.jsx': `${SHEETS.imports}\nexport const parentSheet = ${printSheet(parent)};`,
  });
}

const compiled = (way) => ({
  files: (designs, parent) =>
    parent ? filesWithParent(way, designs, parent) : filesAlone(way, designs),
  printComponent: (design) => `${way.imports}
    const styles = ${way.print(blockOf(design))};
    export const Component = ${way.component};`,
  plugin: (root) =>
    require('../../../dist/build.cjs').atomsheet.esbuild({
      compile: 'strict',
      root,
      include: 'src/*.jsx',
    }),
});

exports.atomsheet = interpreted(SHEETS);
exports.atomsheetStyled = interpreted(STYLED);
exports.atomsheetCompiled = compiled(SHEETS);
exports.atomsheetCompiledStyled = compiled(STYLED);
