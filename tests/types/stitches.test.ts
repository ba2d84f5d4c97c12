import { join } from 'node:path';
import ts from 'typescript';
import { createService, fixture } from './project';

const source = (name) => [join(__dirname, '../../packages/stitches/src', name)];

const ATOMSHEET = { '@stitches/react': source('index.ts'), '@stitches/core': source('core.ts') };
const FOR_BOTH = ['stitches.tsx', 'stitches-library.tsx'];

function errorsIn(names, paths) {
  const service = createService(names, {}, { paths, declaration: false });
  return names.flatMap((name) =>
    service
      .getSemanticDiagnostics(fixture(name))
      .map(
        ({ file, start, messageText }) =>
          `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 600)}`,
      ),
  );
}

test.each([
  ['Stitches', {}],
  ['Atomsheet', ATOMSHEET],
])('typed code for Stitches compiles, and its mistakes are found, on %s', (_, paths) => {
  expect(errorsIn(FOR_BOTH, paths)).toEqual([]);
});

test('withConfig keeps the types of styled and css', () => {
  expect(errorsIn(['stitches-additions.tsx'], ATOMSHEET)).toEqual([]);
});
