import ts from 'typescript';
import { replaceReferences } from '../../packages/system/src/tokens/references';
import { createService, fixture } from './project';

const space = { a: 1, 'a-b': 2, 'a.b': 3, é: 4 };
const table = new Map([['space', new Map(Object.entries(space))]]);

// prettier-ignore
const PIECES = [
  '$a', '$no', '$space', '$$', '$', '-', '.', 'b', 'é', ' ', ',', ')', '"$x"', "'\"'", '/*$x*/',
  ' url($x)', ' url( ")$x")',
];
const values = ['', '$a', '$space', '$$a'].flatMap((start) =>
  PIECES.flatMap((middle) => PIECES.map((end) => `0 ${start}${middle}${end}`)),
);

/** The first unknown token that the run time meets. */
function refusedIn(value: string) {
  try {
    replaceReferences(value, { tokens: table, scales: ['space'], path: [] }, () => '');
    return undefined;
  } catch (error) {
    return /\$[^"]+/.exec((error as Error).message)![0];
  }
}

test('the types refuse the values that the run time refuses, for the same token, and no others', () => {
  const source = [
    `import { createSystem } from 'atomsheet'; createSystem({ tokens: { space: ${JSON.stringify(space)} } }).createComponentStyles(() => ({`,
    ...values.map((value, index) => `e${index}: { margin: ${JSON.stringify(value)} },`),
    '}));',
  ].join('\n');
  const errors = new Map(
    createService([], { 'values.ts': source }, { declaration: false })
      .getSemanticDiagnostics(fixture('values.ts'))
      .map(({ file, start, messageText }) => [
        values[file!.getLineAndCharacterOfPosition(start!).line - 1],
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ]),
  );
  const refused = values.filter(refusedIn);

  expect(refused.length).toBeGreaterThan(100);
  expect(Object.fromEntries(errors)).toEqual(
    Object.fromEntries(
      refused.map((value) => [value, expect.stringContaining(`token '${refusedIn(value)}'`)]),
    ),
  );
});
