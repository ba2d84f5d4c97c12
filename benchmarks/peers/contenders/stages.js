// Parts of a cold start. They only define and call, and none could serve as an engine.
const path = require('node:path');
const { blockOf } = require('../../work');
const { list } = require('./shared');

const CORE = JSON.stringify(path.join(__dirname, '../../../dist/chunks/core.mjs'));

const factories = (designs) =>
  `export const define = (isDry) => isDry || ${list(designs, (design) => `() => ({ root: ${JSON.stringify(blockOf(design))} })`)};`;

/** What V8 takes to compile and call the app's own factories. */
exports.factoriesAlone = (designs) => `${factories(designs)}
  export const classesFor = (factory) => factory;`;

/**
 * The least that gives right atoms: the selected declarations go straight to the stages. No sheet
 * is built, no other variant is read, and no result or rule is kept.
 */
exports.shortestPath = (designs) => `${factories(designs)}
  import { declare, ELEMENT_SCOPE, nestScope, renderClasses, resolveLevels } from ${CORE};
  const NONE = [];
  function read(block, scope, declarations) {
    for (const key in block) {
      if (typeof block[key] !== 'object') declarations.push(declare(scope, key, block[key], NONE)[0]);
      else if (key !== '@variants') read(block[key], nestScope(scope, key, NONE), declarations);
    }
  }
  export const classesFor = (factory) => ({ size, tone }) => {
    const { root } = factory();
    const declarations = [];
    read(root, ELEMENT_SCOPE, declarations);
    read(root['@variants']['size:' + size], ELEMENT_SCOPE, declarations);
    read(root['@variants']['tone:' + tone], ELEMENT_SCOPE, declarations);
    if (size === 'lg' && tone === 'danger') read(root['@variants']['size:lg + tone:danger'], ELEMENT_SCOPE, declarations);
    const blocks = [{ declarations, classes: NONE }];
    return renderClasses(blocks, resolveLevels(blocks)).className;
  };`;
