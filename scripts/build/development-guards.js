const { walk } = require('estree-walker');
const MagicString = require('magic-string');

const GUARD = "(DEV ? process.env.NODE_ENV !== 'production' : false)";

const CONDITIONS = new Set(['IfStatement', 'ConditionalExpression', 'LogicalExpression']);
const BINDINGS = new Set(['ImportSpecifier', 'ExportSpecifier']);

/**
 * Rewrites each use of `DEV` to `GUARD`. The comparison lets a user's bundler drop the guarded
 * code. Testing `DEV` first keeps `process.env` from being read where it is slow or absent.
 */
function developmentGuards() {
  return {
    name: 'development-guards',
    transform(code, id) {
      if (!code.includes('DEV') || id.endsWith('development.ts')) return null;
      const output = new MagicString(code);
      walk(this.parse(code), {
        enter: (node, parent, key) => {
          if (node.type !== 'Identifier' || node.name !== 'DEV') return;
          if (key === 'id' || key === 'key' || BINDINGS.has(parent.type)) return;
          if (!CONDITIONS.has(parent.type) && parent.operator !== '!') {
            this.error('Use DEV only as a condition, so that bundlers can drop code.', node.start);
          }
          output.update(node.start, node.end, GUARD);
        },
      });
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}

module.exports = { developmentGuards };
