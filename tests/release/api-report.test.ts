// The guard itself, on a small package that each case changes in one place.
import fs from 'node:fs';
import path from 'node:path';
import { findLosses } from '../../scripts/api-report/losses';
import { readApi } from '../../scripts/api-report/read';
import { createFolder } from '../support/package';
import { runApiScript } from './support';

const TYPES = `
  type Tone = 'calm' | 'loud';
  interface Extras { deep?: { level?: number } }
  export interface Options extends Extras { tone?: Tone; id?: string | undefined; tags?: readonly string[]; host?: Element; onDone?: (code: number) => void }
  export interface Result { text: string; kind: 'a' | 'b'; note: string | null; next: Result }
  export type Box<Item, Label extends string = string> = { item: Item };
  export declare function make(name: string, options?: Options): Result;
  export declare function pick(index: number): string;
  export declare function pick(key: string): string;
  export declare const version: string;
  export {};`;

const loaders = (name) => ({
  import: { types: './index.d.mts', default: `./${name}.mjs` },
  require: { types: './index.d.cts', default: `./${name}.cjs` },
});

const FILES = {
  'package.json': JSON.stringify({
    name: 'kit',
    bin: { kit: 'cli.cjs' },
    exports: {
      '.': { 'react-server': loaders('server'), ...loaders('index') },
      './extra': './index.cjs',
    },
  }),
  'index.d.mts': TYPES,
  'index.d.cts': TYPES,
  'index.mjs': 'export let make, pick, version;',
  'index.cjs': 'exports.make = 1; exports.pick = 1; exports.version = 1;',
  'server.mjs': 'export let make, pick;',
  'server.cjs': 'exports.make = 1; exports.pick = 1;',
  'cli.cjs':
    'console.log(`Usage: kit build [options]\n\n  -o, --out <file>  Out\n  --watch  Watch`)',
};

/** The package, with each `[from, to]` replaced in the files whose names contain `where`. */
function packageWith(where = '', ...edits) {
  const files = Object.entries(FILES).map(([name, original]) => {
    let text = original;
    for (const [from, to] of name.includes(where) ? edits : []) {
      expect(text).toContain(from);
      text = text.replaceAll(from, to);
    }
    return [name, text];
  });
  return createFolder(Object.fromEntries(files));
}

let released;
beforeAll(() => {
  released = readApi(packageWith());
});

test.each([
  ['package.json', './extra', './other', 'kit/extra (import) is gone'],
  ['package.json', 'react-server', 'worker', 'kit (react-server import) is gone'],
  ['index.mjs', ', version', '', 'kit (import) no longer exports version'],
  ['index.cjs', 'exports.pick = 1;', '', 'kit (require) no longer exports pick'],
  ['server.mjs', ', pick', '', 'kit (react-server import) no longer exports pick'],
  ['cli', '--watch', '--follow', 'kit --watch is gone'],
  ['cli', '-o, ', '', 'kit -o = --out is gone'],
  ['cli', 'build', 'make', 'kit build is gone'],
  ['.d.cts', 'export declare const', 'declare const', 'kit: version is gone'],
  ['.d.', 'export type Box', 'type Box', 'kit: type Box is gone'],
  ['.d.', 'text: string;', '', 'kit: type Result.text is gone'],
  ['.d.', 'level?: number', '', 'kit: type Options.deep.level is gone'],
  ['.d.', " | 'loud'", '', "kit: type Options.tone no longer accepts 'loud'"],
  ['.d.', 'string | undefined', 'string', 'kit: type Options.id no longer accepts undefined'],
  ['.d.', 'tone?:', 'tone:', 'kit: type Options.tone is now required'],
  ['.d.', 'tone?:', 'mode: 1; tone?:', 'kit: type Options.mode is new and required'],
  ['.d.', 'readonly string[]', 'string[]', 'kit: type Options.tags[] must now be mutable'],
  ['.d.', 'Element', 'HTMLElement', 'kit: type Options.host no longer accepts Element'],
  ['.d.', 'code: number', '', 'kit: type Options.onDone(0) is gone'],
  ['.d.', 'options?:', 'options:', 'kit: make(1) is now required'],
  ['.d.', 'name: string', "name: 'a'", 'kit: make(0) no longer accepts string'],
  ['.d.', 'key: string', 'key: 0', 'kit: pick(0) no longer accepts string'],
  ['.d.', '): Result', '): Result | null', 'kit: make() may now give null'],
  ['.d.', '): Result', "): Omit<Result, 'note'>", 'kit: make().note is gone'],
  ['.d.', 'text:', 'text?:', 'kit: type Result.text may now be missing'],
  ['.d.', "'a' | 'b'", "'a'", "kit: type Result.kind no longer gives 'b'"],
  ['.d.', ', Label extends string = string>', '>', 'kit: type Box<1> is gone'],
  ['.d.', ' = string>', '>', 'kit: type Box<1> is now required'],
])('in %s, changing "%s" to "%s" is a loss: %s', (where, from, to, loss) => {
  expect(findLosses(released, readApi(packageWith(where, [from, to])))).toContain(loss);
});

test('additions and widenings change the report, and are no loss', () => {
  const report = readApi(
    packageWith(
      '.d.',
      ['export {};', 'export declare const added: 1; export {};'],
      ["'calm' | 'loud'", 'string'],
      ['interface Extras {', 'export interface Extras { more?: boolean;'],
      ['level?: number', 'level?: number | string'],
      ['Element', 'Node'],
      ['code: number', 'code: number, reason: string'],
      ['text: string;', 'text: string; size: number;'],
      ["'a' | 'b'", "'a' | 'b' | 'c'"],
      ['string | null', 'string'],
      ['string = string>', 'PropertyKey = string, More = never>'],
      ['make(name: string', 'make<Name extends string | number>(name: Name'],
      ['options?: Options', 'options?: (Options & { last?: 1 }) | string, flag?: boolean'],
      ['index: number', 'index?: number'],
      [
        'export declare function pick(key',
        'export declare function pick(all: true): string[]; export declare function pick(key',
      ],
    ),
  );
  expect(report).not.toEqual(released);
  expect(findLosses(released, report)).toEqual([]);
});

test('private names, files, order and comments leave the report as it is', () => {
  const folder = packageWith(
    '.d.mts',
    ["type Tone = 'calm' | 'loud';", "import type { Mood } from './chunk.mjs';"],
    ['tone?: Tone; id?: string | undefined;', 'id?: undefined | string; /** Mood. */ tone?: Mood;'],
    ['Extras', 'Base'],
    ['Item', 'Content'],
    ['name: string', 'title: string'],
    ['export interface Result', 'export type { Outcome as Result }; interface Outcome'],
    [': Result', ': Outcome'],
  );
  fs.writeFileSync(path.join(folder, 'chunk.d.mts'), "export type Mood = 'loud' | 'calm';");
  expect(readApi(folder)).toEqual(released);
});

describe('the scripts', () => {
  let reports;
  const recorded = () => JSON.parse(fs.readFileSync(path.join(reports, 'report.json'), 'utf8'));
  beforeEach(() => {
    reports = createFolder({ 'report.json': JSON.stringify(released), 'samples.mts': '' });
  });

  test('ask for an addition to be recorded, and record it', async () => {
    const folder = packageWith('cli', ['--watch', '--quiet\n  --watch']);
    await expect(runApiScript('check', folder, reports)).rejects.toThrow('run `npm run api`');
    await runApiScript('write', folder, reports);
    expect(recorded().commands).toContain('kit --quiet');
  });

  test('refuse to record a loss', async () => {
    const folder = packageWith('cli', ['--watch', '--follow']);
    await expect(runApiScript('write', folder, reports)).rejects.toThrow('kit --watch is gone');
    expect(recorded()).toEqual(released);
  });

  test('refuse to start again from a deleted report', async () => {
    fs.rmSync(path.join(reports, 'report.json'));
    await expect(runApiScript('write', packageWith(), reports)).rejects.toThrow('is missing');
  });
});
