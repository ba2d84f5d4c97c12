import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Program } from '@babel/types';
import { UNKNOWN } from './extraction/unknown';
import type { Inputs } from './inputs';
import { isInText, programOf } from './syntax-tree';

/** The name under which a module gets `ENVIRONMENT`. It is as long as what it replaces. */
export const ENVIRONMENT_NAME = '__atomsheetEnv_';

const MODE: Readonly<Record<string | symbol, unknown>> = {
  DEV: false,
  PROD: true,
  SSR: false,
  MODE: 'production',
};

/** `import.meta.env` as in a production build. Only the app's bundler knows the other values. */
export const ENVIRONMENT = new Proxy(MODE, { get: (mode, name) => mode[name] ?? UNKNOWN });

/** Gives a module of the project its own place. In styles, a URL beside it is the bundler's to say. */
export function withOwnPlace(source: string, file: string, isConfig: boolean): string {
  const url = isConfig ? pathToFileURL(file).href : `https://${UNKNOWN}.invalid/`;
  let program: Program | undefined;
  return source.replace(
    /\bimport\.meta\.(env|url|dirname|filename)\b|\b__(dirname|filename)\b(?!\s*=[^=])/g,
    (whole, meta: string | undefined, common: string | undefined, offset: number) => {
      program ??= programOf(source, file);
      if (program && isInText(program, offset)) return whole;
      const name = meta ?? common;
      if (name === 'env') return ENVIRONMENT_NAME;
      return JSON.stringify(name === 'url' ? url : name === 'dirname' ? path.dirname(file) : file);
    },
  );
}

/** The configuration with the `paths`, where `tsconfig.json` only refers to it, as Vite's templates do. */
export function referencedTsconfig(root: string, inputs: Inputs): string | undefined {
  function read(file: string): string {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) inputs.add(file);
    return stats?.isFile() ? fs.readFileSync(file, 'utf8') : '';
  }
  const text = read(path.join(root, 'tsconfig.json'));
  if (text.includes('"paths"')) return;
  return [...text.matchAll(/"path"\s*:\s*"(.*?)"/g)]
    .map(([, reference]) => path.resolve(root, reference!))
    .find((file) => read(file).includes('"paths"'));
}
