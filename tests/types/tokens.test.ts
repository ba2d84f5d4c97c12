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

test('the types refuse the values that the run time refuses, for the same token', () => {
  const source = [
    "import type { UnknownTokens } from '../../../packages/core/src/parser/types/unknown-tokens';",
    `type Known = \`$\${'' | 'space$'}\${keyof ${JSON.stringify(space)}}\`;`,
    ...values.map((value, at) => `type Of${at} = UnknownTokens<${JSON.stringify(value)}, Known>;`),
  ].join('\n');
  const program = createService([], { 'values.ts': source }).getProgram()!;
  const checker = program.getTypeChecker();
  const found = program
    .getSourceFile(fixture('values.ts'))!
    .statements.slice(2)
    .map((alias) => checker.getTypeAtLocation(alias))
    .map((type) => (type.isUnion() ? type.types : [type]))
    .map((types) => types.flatMap((type) => (type.isStringLiteral() ? [type.value] : [])));

  const disagreements = values.filter((value, at) => {
    const refused = refusedIn(value);
    return refused ? !found[at].includes(refused) : found[at].length > 0;
  });
  expect(values.filter(refusedIn).length).toBeGreaterThan(100);
  expect(disagreements).toEqual([]);
});
