import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../../tests/support/package';
import { GENERATED } from '../../src/files';
import { generateTokens } from '../../src/tokens/generate';
import { color, convert, runTokens, token } from './support';

const shadow = (value) => token('shadow', value);

test.each([
  [{ a: color('{blu}'), blue: color('blue') }, /a: The alias "\{blu\}" names no token.*"blue"/],
  [{ a: color('{g}'), g: { x: color('red') } }, /a: .*It is a group/],
  [{ a: { $ref: '#/nothing' } }, /a: The alias "\{nothing\}" names no token/],
  [{ a: color('{b}'), b: color('{a}') }, /a: The aliases form a cycle: b → a → b/],
  [{ a: shadow(['{b}']), b: shadow(['{a}']) }, /b: The aliases form a cycle/],
  [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /a: The aliases form a cycle/],
  [{ a: { x: color('red'), b: { $extends: '{a}' } } }, /a.b: The aliases form a cycle/],
  [{ a: token('colour', 'red') }, /a: The type "colour" is unknown. Did you mean "color"/],
  [{ a: color('{b}'), b: token('dimension', '1px') }, /a: Its alias \{b\} is one of the space/],
  [{ a: color({ colorSpace: 'cmyk', components: [0, 0, 0] }) }, /a: The colour space "cmyk"/],
  [{ a: color('#12345') }, /a: "#12345" is no colour/],
  [{ a: token('dimension', '1,5px') }, /a: "1,5px" is no number/],
  [{ a: token('other', 'red; } body { top: 0') }, /a: .* is not one CSS value/],
  [{ a: { b: color('red') }, a_b: color('blue') }, /a_b: It and "a.b" in a.json are both/],
  [{ 'a b': color('red'), 'a-b': color('blue') }, /a-b: It and "a b"/],
  [{ a: { b: color('red') }, 'a.b': color('blue') }, /a.b: Two tokens have this path/],
  ['{ "a": {},\n "a": {} }', /2:2: The key "a" is written twice/],
  ['{ "a": ', /1:8: This is not JSON/],
  [{ resolutionOrder: [{ $ref: '#/sets/x' }] }, /"#\/sets\/x" names nothing/],
  [{ name: 'app' }, /There is no token here/],
])('%j is refused, and the old output stays', (data, message) => {
  const old = `${GENERATED}\n`;
  expect(runTokens({ 'a.json': data, 'tokens.ts': old }, 'a.json')).toEqual({
    status: 1,
    output: expect.stringMatching(new RegExp(`^a.json: ?${message.source}`, 'm')),
    code: old,
  });
});

test('--skip-invalid leaves out a bad token and those that need it, and says so', () => {
  const files = { 'a.json': { a: color('#1'), b: color('{a}'), c: color('red') } };
  const { tokens, output } = convert(files, 'a.json', '--skip-invalid');
  expect(tokens).toEqual({ colors: { c: 'red' } });
  expect(output).toMatch(/^Left out: a.json: a: .*\nLeft out: a.json: b: /);
});

test('a hand-written file is not replaced', () => {
  const result = runTokens({ 'a.json': { a: color('red') }, 'tokens.ts': 'export {};' });
  expect(result).toMatchObject({ status: 1, code: 'export {};' });
});

test.each([
  [['--help'], 0, /^Usage: atomsheet tokens/],
  [['--skip-invalid'], 2, /Name the token files/],
  [['a.json', '-o', 'a.css'], 2, /End --out in/],
  [['--theme', 'dark'], 2, /--theme dark=dark.json/],
  [['b.json'], 1, /b.json: It matches no token file/],
])('%j exits with %i', (args, status, message) => {
  expect(runTokens({}, ...args)).toMatchObject({ status, output: expect.stringMatching(message) });
});

test("the gallery's module is what the command writes", () => {
  const root = path.join(ROOT, 'examples/gallery');
  const include = ['design/gallery.resolver.json'];
  expect(generateTokens({ root, include, isTyped: true })).toMatchObject({
    code: fs.readFileSync(path.join(root, 'tokens.ts'), 'utf8'),
    warnings: [],
  });
});
