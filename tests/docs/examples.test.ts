import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/browser';
import { blocksOf, read } from './support';

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));

/** Each example is a module. One that starts with `// name.ts` can be imported on its page. */
function examplesOf(page) {
  return blocksOf(page, 'tsx?').map(({ language, code }, index) => {
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `example-${index + 1}.${language}`;
    return [path.join(ROOT, `${page}.examples`, name), code];
  });
}

function compile(files) {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  host.fileExists = (name) => files.has(name) || ts.sys.fileExists(name);
  host.directoryExists = (name) => name.includes('.examples') || ts.sys.directoryExists(name);

  const program = ts.createProgram([...files.keys()], { ...options, moduleDetection: 3 }, host);
  return [...files.keys()]
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

test('every TypeScript example compiles', () => {
  // The recipes import frameworks, so tests/apps runs them.
  const files = new Map(PAGES.filter((page) => page !== 'docs/setup.md').flatMap(examplesOf));
  expect(files.size).toBeGreaterThan(0);
  expect(compile(files)).toEqual([]);
});

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```.*?```|`.*?`/gs, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!fs.existsSync(path.join(ROOT, target))) return true;
      return anchor && !anchorsOf(target).includes(anchor);
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
