import { BUDGET, BUDGETED, measure, SYSTEM_BUDGET, SYSTEM_BUDGETED } from '../../scripts/size';
import { INSTALL_TIMEOUT, installedProject, run } from '../support/package';

let project;
let production;
let development;
beforeAll(async () => {
  project = await installedProject();
  production = await measure(BUDGETED, project);
  development = await measure(BUDGETED, project, 'development');
}, INSTALL_TIMEOUT);

test('createComponentStyles and useStyles fit the size budget', () => {
  expect(production.bytes).toBeLessThan(BUDGET);
  expect(production.esbuildBytes).toBeLessThan(BUDGET);
});

test('a whole design system fits its budget', async () => {
  const { bytes, esbuildBytes } = await measure(SYSTEM_BUDGETED, project);
  expect(Math.max(bytes, esbuildBytes)).toBeLessThan(SYSTEM_BUDGET);
});

test("the engine's bundle holds no parser module", async () => {
  const foldersOf = ({ map }) => new Set(map.sources.map((file) => file.split('/').at(-2)));
  const engine = await measure(
    { atomsheet: ['createEngine'], 'atomsheet/react': ['StyleProvider', 'useStyles'] },
    project,
  );
  expect(foldersOf(production)).toContain('parser');
  expect(foldersOf(engine)).toContain('resolver');
  expect(foldersOf(engine)).not.toContain('parser');
});

test.each([
  ['long messages', /[A-Z][a-z]+(?: [a-z]+,?){4}/g],
  ['warnings', /console\.\w+/g],
])('%s drop out of a production bundle', (_, pattern) => {
  expect(development.code).toMatch(pattern);
  expect(production.code.match(pattern)).toBeNull();
});

test('the bundle holds no other package, such as postcss', () => {
  expect(production.files.filter((file) => file !== '<stdin>').sort()).toEqual([
    'node_modules/atomsheet/dist/chunks/core.mjs',
    'node_modules/atomsheet/dist/chunks/get-styles.mjs',
    'node_modules/atomsheet/dist/chunks/react-client.mjs',
    'node_modules/atomsheet/dist/chunks/react-hooks.mjs',
    'node_modules/atomsheet/dist/chunks/react-parsing.mjs',
    'node_modules/atomsheet/dist/chunks/react-reader.mjs',
    'node_modules/atomsheet/dist/chunks/react-shared.mjs',
    'node_modules/atomsheet/dist/chunks/react-styled.mjs',
    'node_modules/atomsheet/dist/chunks/request.mjs',
    'node_modules/atomsheet/dist/index.mjs',
    'node_modules/atomsheet/dist/react.mjs',
  ]);
  const dependencies = production.map.sources.filter((file) => /postcss/.test(file));
  expect(dependencies).toEqual([]);
});

test('an import takes only the part of the core that it needs', async () => {
  const { bytes } = await measure({ atomsheet: ['AtomsheetError'] }, project);
  expect(bytes).toBeLessThan(300);
});

test('in production, Node renders without reading process.env', async () => {
  const program = `
    const { createComponentStyles, createEngine } = require('atomsheet');
    let reads = 0;
    const environment = process.env;
    process.env = new Proxy(environment, { get: (target, key) => (reads++, target[key]) });
    createEngine().render(createComponentStyles(() => ({ box: { color: 'red' } })))('box');
    process.env = environment;
    process.stdout.write(String(reads));`;
  const countReads = async (NODE_ENV) =>
    Number(await run('node', ['--eval', program], project, { NODE_ENV }));

  expect(await countReads('development')).toBeGreaterThan(0);
  expect(await countReads('production')).toBe(0);
});

test('in production, a group that contains itself is still refused', async () => {
  const program = `
    const { createComponentStyles, createEngine } = require('atomsheet');
    const box = {};
    box['@selectors'] = box;
    try {
      createEngine().render(createComponentStyles(() => ({ box })));
    } catch (error) {
      process.stdout.write(error.name);
    }`;
  const name = await run('node', ['--eval', program], project, { NODE_ENV: 'production' });
  expect(name).toBe('AtomsheetError');
});
