import fs from 'node:fs';
import path from 'node:path';
import { createFolder, ROOT } from '../../support/package';

/** Copies an example into a project, adds `files`, and gives the folder. */
export function copyExample(name, project, files = {}) {
  const folder = createFolder(files, project);
  fs.cpSync(path.join(ROOT, 'examples', name), folder, {
    recursive: true,
    force: false,
    filter: (file) => !/(?:node_modules|dist|gallery.tsconfig\.json)$/.test(file),
  });
  return folder;
}
