const { walk } = require('estree-walker');
const MagicString = require('magic-string');

function needsReceiver(declaration) {
  let isNeeded = false;
  walk(declaration, {
    enter: (node) =>
      void (isNeeded ||= node.type === 'ThisExpression' || node.name === 'arguments'),
  });
  return isNeeded;
}

/**
 * Rewrites function declarations as arrow functions, which minify better, and moves each to the top
 * of its scope, where a declaration takes effect. Those that need `this` or `arguments` stay.
 */
function arrowFunctions() {
  return {
    name: 'arrow-functions',
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const output = new MagicString(code);
      const program = this.parse(code);

      function rewrite(statement, node, top) {
        if (node?.type !== 'FunctionDeclaration' || node.generator) return;
        if (needsReceiver(node)) return;
        output.update(
          node.start,
          node.id.end,
          `const ${node.id.name} = ${node.async ? 'async ' : ''}`,
        );
        output.update(node.body.start, node.body.start + 1, '=> {');
        output.update(node.end - 1, node.end, '};');
        if (statement.start !== top) output.move(statement.start, statement.end, top);
      }

      walk(program, {
        enter(scope) {
          if (scope.type !== 'Program' && scope.type !== 'BlockStatement') return;
          const isFixed = (node) =>
            node.directive ||
            /^(?:Import|Function)Declaration$/.test((node.declaration ?? node).type);
          const top = scope.body.find((node) => !isFixed(node))?.start ?? Infinity;
          for (const statement of scope.body) {
            rewrite(statement, statement.declaration ?? statement, Math.min(top, statement.start));
          }
        },
      });
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}

module.exports = { arrowFunctions };
