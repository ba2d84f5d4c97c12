import { execFile, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createFolder } from '../../support/package';

export const BUNDLERS = ['vite', 'rollup', 'webpack', 'esbuild'];

/** Words that only the parsers have. */
export const PARSER = /or class names|postcss/;

const ENV = { ...process.env, NODE_ENV: 'production', NO_COLOR: '1' };

const argumentsOf = (bundler, settings) => [
  'driver.mjs',
  bundler,
  JSON.stringify({ options: { compile: true }, ...settings }),
];

/** A project for `driver.mjs`. */
export function createApp(files, project) {
  const own = {
    'package.json': '{ "name": "app" }',
    'driver.mjs': fs.readFileSync(path.join(__dirname, 'driver.mjs')),
    'intruder.cjs':
      'module.exports = function (code, map) { this.callback(null, `${code}\\n;`, map); };',
  };
  return createFolder({ ...own, ...files }, project);
}

/** Runs Node, and gives all that it printed. */
export function runNode(args, cwd) {
  return new Promise((resolve) => {
    execFile('node', args, { cwd, env: ENV }, (error, stdout, stderr) =>
      resolve({ hasFailed: !!error, output: stdout + stderr }),
    );
  });
}

export const attemptBuild = (bundler, folder, settings) =>
  runNode(argumentsOf(bundler, settings), folder);

/** Gives all that the build printed. */
export async function build(bundler, folder, settings) {
  const { hasFailed, output } = await attemptBuild(bundler, folder, settings);
  if (hasFailed) throw new Error(output);
  return output;
}

export function watch(bundler, cwd) {
  const child = spawn('node', argumentsOf(bundler, { isWatching: true }), { cwd, env: ENV });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, output: () => output };
}

/** The texts of the scripts and style sheets in a folder, by name. */
export function filesIn(folder) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((each) => /\.(m?js|css)$/.test(each));
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}
