const { walk } = require('estree-walker');
const MagicString = require('magic-string');

/** Whether writing a literal in each place is shorter than naming it. A pattern may hold state. */
function isWorthInlining({ value, regex, raw }, uses) {
  return regex ? uses === 1 : typeof value === 'number' || uses === 1 || raw.length < 6;
}

/** Writes the core's named constants where they are used, which not every minifier does. */
function inlineConstants() {
  return {
    name: 'inline-constants',
    renderChunk(code, { name }) {
      if (name !== 'core') return null;
      const program = this.parse(code);
      const constants = new Map(
        program.body
          .flatMap((node) => (node.kind === 'const' ? node.declarations : []))
          .filter(({ id, init }) => /^[A-Z_]+$/.test(id.name) && init.type === 'Literal')
          .map(({ id, init }) => [id.name, { literal: init, uses: [] }]),
      );
      walk(program, {
        enter(node, parent, key) {
          const isName = key === 'id' || key === 'key' || (key === 'property' && !parent.computed);
          if (
            node.type !== 'Identifier' ||
            isName ||
            parent.type === 'ExportSpecifier' ||
            parent.shorthand
          )
            return;
          constants.get(node.name)?.uses.push(node);
        },
      });

      const output = new MagicString(code);
      for (const { literal, uses } of constants.values()) {
        if (!isWorthInlining(literal, uses.length)) continue;
        for (const { start, end } of uses) output.update(start, end, `(${literal.raw})`);
      }
      return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
    },
  };
}

module.exports = { inlineConstants };
