const fs = require('node:fs');

/**
 * Copies a one-function CommonJS package into the build as an ES module, with its licence. The core
 * then imports nothing, so it loads with no bundler and an app that never calls it can drop it.
 */
function inlinePackage(name) {
  const file = require.resolve(name);
  return {
    name: 'inline-package',
    resolveId: (id) => (id === name ? file : null),
    transform(code, id) {
      if (id !== file) return null;
      const licence = fs.readFileSync(require.resolve(`${name}/LICENSE`), 'utf8');
      const exported = `/* ${name}\n${licence}*/\nexport default`;
      return { code: code.replace('module.exports =', exported), map: { mappings: '' } };
    },
  };
}

module.exports = { inlinePackage };
