const path = require('node:path');
const { FOLDERS, WORKSPACES } = require('./house');

const PACKAGES = path.join(__dirname, '../../packages');

/** The workspace of a source file, and its folder or name at the top of that workspace. */
function placeOf(file) {
  const [workspace, , part = ''] = path.relative(PACKAGES, file).split(path.sep);
  return { workspace, part: part.replace(/\.ts$/, '') };
}

function mayImportPart({ workspace, part }, imported) {
  const { shared = [], parts = {} } = FOLDERS[workspace] ?? {};
  if (imported === part || shared.includes(imported)) return true;
  return Object.hasOwn(parts, part) ? parts[part].includes(imported) : !shared.includes(part);
}

function mayImport(file, source) {
  const from = placeOf(file);
  const [, entry] = /^@atomsheet\/(.+)/.exec(source) ?? [];
  // A door hands on what its own workspace has, so that `core/parser` can offer plain sheets.
  const isDoor = path.basename(file) === 'index.ts' && from.workspace === 'core';
  if (entry) return !!WORKSPACES[from.workspace]?.includes(entry);
  if (!source.startsWith('.')) return !/^atomsheet(?:\/|$)/.test(source);

  const to = placeOf(path.resolve(path.dirname(file), source));
  return to.workspace === from.workspace && (isDoor || mayImportPart(from, to.part));
}

/** An ESLint rule: imports, of types too, run only as house.js allows. */
const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      wrongWay:
        'This file may not import "{{source}}". Move the code, or see scripts/lint/house.js.',
    },
  },
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== 'string' || mayImport(context.filename, source.value)) return;
      context.report({ node: source, messageId: 'wrongWay', data: { source: source.value } });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

module.exports = { importDirection };
