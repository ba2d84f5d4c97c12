import { join } from 'node:path';
import ts from 'typescript';
import { createService, fixture } from './project';

const source = (name) => [join(__dirname, '../../packages/stitches/src', name)];

test.each([
  ['Stitches', {}],
  ['Atomsheet', { '@stitches/react': source('index.ts'), '@stitches/core': source('core.ts') }],
])('typed code for Stitches compiles, and its mistakes are found, on %s', (_, paths) => {
  const service = createService(['stitches.tsx'], {}, { paths, declaration: false });
  const errors = service
    .getSemanticDiagnostics(fixture('stitches.tsx'))
    .map(
      ({ file, start, messageText }) =>
        `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 600)}`,
    );
  expect(errors).toEqual([]);
});
