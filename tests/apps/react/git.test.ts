import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { useBrowser } from '../../support/browser';
import { buttonStyle, renderButton, typeErrors } from '../../support/consumer';
import { INSTALL_TIMEOUT, ROOT, createFolder, run } from '../../support/package';
import { installInto } from '../support/install';

const AUTHOR = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];

/** Commits the working tree, less what git ignores, to a new repository and gives its URL. */
async function commitWorkingTree() {
  const repository = createFolder();
  const git = (...args) =>
    run('git', ['--git-dir', path.join(repository, '.git'), '--work-tree', ROOT, ...args], ROOT);

  await run('git', ['init', '--quiet'], repository);
  await git('add', '--all');
  await git(...AUTHOR, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Working tree');
  return `git+${pathToFileURL(repository)}`;
}

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installInto('react', await commitWorkingTree());
}, INSTALL_TIMEOUT);

test.each(['import', 'require'])('a git install renders a sheet through %s', async (loader) => {
  const html = await renderButton(project, loader);
  expect(await buttonStyle(browser, html)).toEqual({ padding: '8px', fontSize: '18px' });
});

test.each(['node16', 'bundler'])('a git install has types with %s resolution', async (kind) => {
  expect(await typeErrors(project, 'typescript-7', kind)).toBe('');
});
