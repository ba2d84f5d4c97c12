import path from 'node:path';
import { Linter } from 'eslint';
import { importDirection } from '../../scripts/lint/import-direction';

const ROOT = path.resolve(__dirname, '../..');

function isAllowed(file, source) {
  const config = {
    files: ['**/*.ts'],
    plugins: { house: { rules: { direction: importDirection } } },
    rules: { 'house/direction': 'error' },
  };
  const code = `import { a } from '${source}';`;
  return !new Linter({ cwd: ROOT }).verify(code, config, path.join(ROOT, 'packages', file)).length;
}

test.each([
  ['core/src/engine/a.ts', '../resolver/levels', true],
  ['core/src/engine/a.ts', '../parser/sheet', false],
  ['core/src/engine/a.ts', '../plain-sheet', false],
  ['core/src/model/a.ts', '../syntax/tokens', false],
  ['core/src/hash.ts', './engine/store', false],
  ['core/src/parser/a.ts', '@atomsheet/system', false],
  ['system/src/tokens/a.ts', '../themes/theme', false],
  ['server/src/a.ts', '@atomsheet/core/internal', true],
  ['server/src/a.ts', '@atomsheet/core/parser', false],
  ['system/src/a.ts', '@atomsheet/core/target', false],
  ['server/src/a.ts', '../../core/src/parser/sheet', false],
  ['server/src/a.ts', 'atomsheet', false],
])('%s importing %s is allowed: %s', (file, source, expected) => {
  expect(isAllowed(file, source)).toBe(expected);
});
