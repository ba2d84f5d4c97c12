import fs from 'node:fs';
import path from 'node:path';

const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

/** The files of the App Router that no layout of the app stands around. */
export function findRoots(root: string, extensions: readonly string[] = EXTENSIONS): string[] {
  const filesOf = (folder: string, name: string): string[] =>
    extensions
      .map((each) => path.join(folder, `${name}.${each}`))
      .filter((file) => fs.existsSync(file));

  function outermostIn(folder: string): string[] {
    const layouts = filesOf(folder, 'layout');
    if (layouts.length) return layouts;
    const inner = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('_'));
    return [
      ...filesOf(folder, 'not-found'),
      ...inner.flatMap(({ name }) => outermostIn(path.join(folder, name))),
    ];
  }

  const app = ['app', 'src/app']
    .map((each) => path.join(root, each))
    .find((each) => fs.existsSync(each));
  if (!app) return [];
  const replacements = ['global-error', 'global-not-found'].flatMap((name) => filesOf(app, name));
  return [...outermostIn(app), ...replacements].map((file) => fs.realpathSync.native(file));
}
