import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { createService, fixture } from './project';

const WITH_MISTAKES = [
  'mistakes.ts',
  'system.ts',
  'styled.tsx',
  'tokens.ts',
  'token-forms.tsx',
  'at-rules.tsx',
  'wrappers.tsx',
];

const service = createService(['valid.ts', ...WITH_MISTAKES]);

function errorsIn(name: string) {
  return service.getSemanticDiagnostics(fixture(name)).map(({ file, start, messageText }) => ({
    line: file!.getLineAndCharacterOfPosition(start!).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

test('all of the sheet syntax and every form of selection compiles', () => {
  expect(errorsIn('valid.ts')).toEqual([]);
});

test.each(WITH_MISTAKES)('in %s, each mistake is an error on its line that names it', (name) => {
  const expected = readFileSync(fixture(name), 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const words = /^\s*\/\/ error: (.+)/.exec(text)?.[1];
      return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
    });

  expect(expected).not.toEqual([]);
  expect(errorsIn(name).sort((a, b) => a.line - b.line)).toEqual(expected);
});

test('an exported sheet is declared with its names and values, and none of its styles', () => {
  const declaration = service.getEmitOutput(fixture('valid.ts'), true).outputFiles[0].text;

  expect(declaration).toContain('export declare const sheet: Sheet<{');
  expect(declaration).toContain('width: "1/2"');
  expect(declaration).not.toMatch(/padding|import\(/);
});
