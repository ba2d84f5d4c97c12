const { QUERY } = require('../../work');
const { componentWithParent, list, staticApp } = require('./shared');

const recipeOf = ({ base, hover, wide, size, tone, compound }) => ({
  base: { ...base, ':hover': hover, '@media': { [QUERY.replace('@media ', '')]: wide } },
  variants: { size, tone },
  compoundVariants: [{ variants: { size: 'lg', tone: 'danger' }, style: compound }],
});

const WITH_PARENT = `
  import { parent } from './styles.css.js';
  ${componentWithParent("({ size, tone, className }) => <p className={styles({ size, tone }) + ' ' + className} />", 'className={parent}')}`;

exports.vanillaExtract = {
  files(designs, parent) {
    // One module holds every recipe, since the plugin runs a build of its own for each module.
    const styles = `
      import { style } from '@vanilla-extract/css';
      import { recipe } from '@vanilla-extract/recipes';
      export const recipes = ${list(designs, (design) => `recipe(${JSON.stringify(recipeOf(design))})`)};
      ${parent ? `export const parent = style(${JSON.stringify(parent)});` : ''}`;
    const entry = `
      import { recipes } from './styles.css.js';
      export const define = () => recipes;
      export const classesFor = (recipe) => recipe;
      ${parent ? WITH_PARENT : 'export const componentFor = (recipe) => ({ size, tone }) => <p className={recipe({ size, tone })} />;'}`;
    return staticApp(entry, { 'src/styles.css.js': styles });
  },
  plugin: () =>
    require('@vanilla-extract/esbuild-plugin').vanillaExtractPlugin({ identifiers: 'short' }),
};
