import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ts6 from 'typescript';
import ts5 from 'typescript-5';
import { createService, fixture } from './project';

const errorsWith = (compiler) =>
  createService(['variants.tsx'], {}, {}, compiler)
    .getSemanticDiagnostics(fixture('variants.tsx'))
    .map(({ messageText }) => compiler.flattenDiagnosticMessageText(messageText, '\n'));

function errorsWithNativeCompiler() {
  const tsc = join(__dirname, '../../node_modules/typescript-7/bin/tsc');
  const input = [tsc, '--project', fixture('tsconfig.variants.json'), '--pretty', 'false'];
  const { stdout } = spawnSync('node', input, { encoding: 'utf8', timeout: 120_000 });
  return stdout
    .trim()
    .split(/^.*error TS\d+: /m)
    .slice(1)
    .map((message) => message.trim());
}

test.each([
  ['5.9', () => errorsWith(ts5)],
  ['6', () => errorsWith(ts6)],
  ['7', errorsWithNativeCompiler],
])('in TypeScript %s, a wrong variant is one line that names the prop and the value', (_, run) => {
  const oneLine = /^Type '"huge"' is not assignable to type '\w*Variant<"size", .*$/;

  expect(run()).toEqual(Array(5).fill(expect.stringMatching(oneLine)));
});
