import fs from 'node:fs';
import path from 'node:path';
import vite from '../../examples/vite/package.json';
import vue from '../../examples/vue/package.json';
import { createFolder, createProject, oncePerRun, packedTarball, REACT, ROOT } from './package';

const TOOLS = [
  ...Object.entries({ ...vue.dependencies, ...vue.devDependencies })
    .filter(([name]) => name !== 'vite')
    .map((spec) => spec.join('@')),
  `vite@${vite.devDependencies.vite}`,
  ...['webpack@5', 'rollup@4', '@rollup/plugin-node-resolve@16'],
  ...['@radix-ui/react-dialog@1', 'downshift@9'],
];

/** The run's one project with the tarball and the bundlers. Write only in subfolders of it. */
export function bundlerProject() {
  return oncePerRun('bundlers', async () =>
    createProject([await packedTarball(), ...REACT, ...TOOLS]),
  );
}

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
