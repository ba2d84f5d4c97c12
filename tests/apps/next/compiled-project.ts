import fs from 'node:fs';
import path from 'node:path';
import { createFolder, ROOT, run } from '../../support/package';
import { startServer } from '../../support/server';
import { installedApp } from '../support/install';

const NEXT = 'node_modules/next/dist/bin/next';
const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };

export const EXAMPLE = path.join(ROOT, 'examples/next');

/** Turbopack follows no symbolic link out of a project, so each file is linked by itself. */
function linkFiles(from, to) {
  fs.mkdirSync(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const link = entry.isDirectory() ? linkFiles : fs.linkSync;
    if (entry.name[0] !== '.') link(path.join(from, entry.name), path.join(to, entry.name));
  }
}

/** A project of its own, with the packages of the installed app. */
export async function createProject(files = {}) {
  const project = createFolder({ 'package.json': '{ "private": true }', ...files });
  linkFiles(
    path.join(await installedApp('next'), 'node_modules'),
    path.join(project, 'node_modules'),
  );
  return project;
}

/** Runs `next build`, and gives what it printed. */
export function build(project, args = [], env = {}) {
  return run('node', [NEXT, 'build', ...args], project, {
    ...QUIET,
    NODE_ENV: 'production',
    ...env,
  });
}

/** Runs `next start` or `next dev` on a free loopback port. */
export function serve(project, command, args = []) {
  const env = { ...QUIET, NODE_ENV: command === 'dev' ? 'development' : 'production' };
  return startServer(
    [NEXT, command, ...args, '--hostname', '127.0.0.1', '--port', '0'],
    project,
    env,
    'Ready',
  );
}

/** The text of each built file for the browser that has an extension. */
export function staticFiles(project, extension) {
  const folder = path.join(project, '.next/static');
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
}

/** Only the parser knows which properties need a vendor prefix. */
export const hasParser = (project) =>
  staticFiles(project, '.js').some((code) => code.includes('box-decoration-break|initial-letter'));

export function edit(project, name, from, to) {
  const file = path.join(project, name);
  const text = fs.readFileSync(file, 'utf8');
  if (!text.includes(from)) throw new Error(`${name} no longer has ${from}.`);
  fs.writeFileSync(file, text.replace(from, to));
}
