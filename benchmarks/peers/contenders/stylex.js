const { QUERY } = require('../../work');
const { componentWithParent, moduleEach, PICKED, slotsOf, staticApp } = require('./shared');

const IMPORT = "import * as stylex from '@stylexjs/stylex';";

function stylexSlots(design) {
  const under = (key, style) =>
    Object.entries(style).map(([name, value]) => [name, { default: null, [key]: value }]);
  const root = {
    ...design.base,
    ...Object.fromEntries([...under(':hover', design.hover), ...under(QUERY, design.wide)]),
  };
  return { ...slotsOf(design), root };
}

const printStyles = (design) => `stylex.create(${JSON.stringify(stylexSlots(design))})`;
const printModule = (design) => `${IMPORT}\nexport const styles = ${printStyles(design)};`;

// StyleX merges style objects, not class strings.
const withParent = (parent) => `
  const parentStyles = stylex.create({ root: ${JSON.stringify(parent)} });
  ${componentWithParent(`({ size, tone, style }) => <p {...stylex.props(${PICKED}, style)} />`, 'style={parentStyles.root}')}`;

exports.stylex = {
  printComponent: (design) => `${IMPORT}
    const styles = ${printStyles(design)};
    export const Component = ({ size, tone }) => <p {...stylex.props(${PICKED})} />;`,
  files(designs, parent) {
    const { modules, define } = moduleEach(designs, printModule);
    const entry = `${IMPORT}
      ${define}
      export const classesFor = (styles) => ({ size, tone }) => stylex.props(${PICKED}).className;
      ${parent ? withParent(parent) : `export const componentFor = (styles) => ({ size, tone }) => <p {...stylex.props(${PICKED})} />;`}`;
    return staticApp(entry, modules);
  },
  plugin: (_, hasParent) =>
    require('@stylexjs/unplugin/esbuild').default({
      dev: false,
      useCSSLayers: true,
      // By default a longhand beats a later shorthand.
      ...(hasParent && { styleResolution: 'application-order' }),
    }),
};
