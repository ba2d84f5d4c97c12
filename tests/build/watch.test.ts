import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFolder, INSTALL_TIMEOUT, installedProject } from '../support/package';
import { stopProcess } from '../support/server';

/** A change that has not shown by then was lost. */
const PATIENCE_MS = 30_000;

let project;
let child;
beforeAll(async () => {
  project = await installedProject();
}, INSTALL_TIMEOUT);

afterEach(() => stopProcess(child));

const sheetFrom = (source) => `import { createComponentStyles } from 'atomsheet';
import top from '${source}';
export const sheet = createComponentStyles(() => ({ box: { top } }));`;

function startWatching(files, pattern = 'src/**/*.{styles.ts,sheet.css}') {
  const cwd = createFolder(files, project);
  const at = (name) => path.join(cwd, name);
  const command = path.join(project, 'node_modules/.bin/atomsheet');
  child = spawn(command, ['build', pattern, '--out', 'atoms.css', '--watch'], { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  async function until(check) {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      try {
        return check();
      } catch (error) {
        if (Date.now() > deadline || child.exitCode !== null)
          throw new Error(`${error.message}\nThe command printed:\n${output}`, { cause: error });
        await sleep(5);
      }
    }
  }
  const declarations = () => fs.readFileSync(at('atoms.css'), 'utf8').match(/\w+:\d+/g);
  return {
    write(name, text) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), text);
    },
    remove: (name) => fs.rmSync(at(name), { recursive: true }),
    countBuilds: () => output.split('gzipped').length - 1,
    printed: (text) => until(() => expect(output).toContain(text)),
    built: (...expected) => until(() => expect(declarations()).toEqual(expected)),
  };
}

test('it follows edits, imports and new files, and outlives a mistake', async () => {
  const { write, printed, built } = startWatching({
    'size.ts': 'export default (',
    'src/a.styles.ts': sheetFrom('../size'),
  });
  await printed('Watching');
  write('size.ts', 'export default 2');
  await built('top:2');
  write('src/b.sheet.css', '.b {');
  await printed('Unclosed block');
  write('src/b.sheet.css', '.b { left: 3px }');
  await built('left:3', 'top:2');
});

test('it follows files and folders that go and come back', async () => {
  const { write, remove, printed, built } = startWatching({
    'size.ts': 'export default 1',
    'src/a.styles.ts': sheetFrom('../size'),
    'src/b/b.sheet.css': '.b { left: 2px }',
  });
  await printed('Watching');
  remove('src/b');
  await built('top:1');
  write('src/b/b.sheet.css', '.b { left: 3px }');
  await built('left:3', 'top:1');
  remove('size.ts');
  await printed('Could not resolve');
  write('size.ts', 'export default 4');
  await built('left:3', 'top:4');

  // As a change of branch does it.
  remove('size.ts');
  remove('src');
  write('size.ts', 'export default 5');
  write('src/a.styles.ts', sheetFrom('../size'));
  await built('top:5');
  write('size.ts', 'export default 6');
  await built('top:6');
});

test('it waits for a folder, an import and an alias that do not exist yet', async () => {
  const { write, printed, built } = startWatching({}, 'src/ui/*.ts');
  await printed('matches no file');
  write('src/ui/a.ts', sheetFrom('../../lib/size'));
  await printed('Could not resolve "../../lib/size"');
  write('tsconfig.json', '{}');
  write('lib/size.ts', 'export default 1');
  await built('top:1');

  write('lib/other.ts', 'export default 2');
  write('src/ui/a.ts', sheetFrom('@/other'));
  await printed('Could not resolve "@/other"');
  write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }');
  await built('top:2');
});

test('its own output and other files start no build', async () => {
  const { write, printed, built, countBuilds } = startWatching(
    { 'a.sheet.css': '.a { top: 1px }' },
    '**/*.sheet.css',
  );
  await printed('Watching');
  write('notes.log', 'A line');
  // A needless build would start in this time.
  await sleep(1000);
  expect(countBuilds()).toBe(1);
  write('a.sheet.css', '.a { top: 2px }');
  await built('top:2');
});

describe('a file that is saved while a build runs', () => {
  /** A module that stands for an editor: once the build has read it, it saves itself anew. */
  const savedDuringBuild = (name) => `import fs from 'node:fs';
    fs.writeFileSync('${name}', 'export default 2');
    export default 1;`;

  test('is read again after the first build', async () => {
    const { built } = startWatching({
      'size.ts': savedDuringBuild('size.ts'),
      'src/a.styles.ts': sheetFrom('../size'),
    });
    await built('top:2');
  });

  test('is read again when that build is the first to import it', async () => {
    const { write, printed, built } = startWatching({
      'size.ts': 'export default 3',
      'other.ts': savedDuringBuild('other.ts'),
      'src/a.styles.ts': sheetFrom('../size'),
    });
    await printed('Watching');
    write('src/a.styles.ts', sheetFrom('../other'));
    await built('top:2');
  });

  test('is found when it is new', async () => {
    const { write, printed, built } = startWatching({
      'size.ts': 'export default 1',
      'src/a.styles.ts': sheetFrom('../size'),
    });
    await printed('Watching');
    write(
      'size.ts',
      `import fs from 'node:fs';
      if (!fs.existsSync('src/b.sheet.css')) fs.writeFileSync('src/b.sheet.css', '.b { left: 3px }');
      export default 2;`,
    );
    await built('left:3', 'top:2');
  });
});
