const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { QUERY } = require('../../work');
const { componentWithParent, moduleEach, staticApp } = require('./shared');

const COMMAND = path.join(__dirname, '../node_modules/@pandacss/dev/bin.js');

// The other contenders have no reset and no stock of tokens.
const CONFIG = { include: ['src/*.jsx'], outdir: 'system', preflight: false, presets: [] };

const recipeOf = ({ base, hover, wide, size, tone, compound }) => ({
  base: { ...base, '&:hover': hover, [QUERY]: wide },
  variants: { size, tone },
  compoundVariants: [{ size: 'lg', tone: 'danger', css: compound }],
});

const printModule = (design) => `import { cva } from '../system/css/index.mjs';
  export const styles = cva(${JSON.stringify(recipeOf(design))});`;

// Panda merges style objects, not class strings.
const withParent = (parent) => `
  import { css } from '../system/css/index.mjs';
  const parentStyle = css.raw(${JSON.stringify(parent)});
  ${componentWithParent('({ size, tone, style }) => <p className={css(styles.raw({ size, tone }), style)} />', 'style={parentStyle}')}`;

exports.panda = {
  files(designs, parent) {
    const { modules, define } = moduleEach(designs, printModule);
    const entry = `${define}
      export const classesFor = (recipe) => recipe;
      ${parent ? withParent(parent) : 'export const componentFor = (recipe) => ({ size, tone }) => <p className={recipe({ size, tone })} />;'}`;
    const config = `export default ${JSON.stringify(CONFIG)};`;
    return staticApp(entry, { ...modules, 'panda.config.mjs': config });
  },
  plugin: (cwd) => ({
    name: 'panda',
    setup() {
      for (const args of [['codegen'], ['cssgen', '--outfile', 'panda.css']])
        execFileSync(process.execPath, [COMMAND, ...args], { cwd });
    },
  }),
};
