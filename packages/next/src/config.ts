import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';
import { hash } from '@atomsheet/core/common';
import { configure } from './setup/configure';
import type { NextConfig } from './setup/next-config';
import { type AtomsheetOptions, checkOptions } from './setup/options';
import { findProject } from './setup/project';

export type { AtomsheetOptions };

/** A wrapper that spreads a function would silently lose the whole configuration. */
function refuseSpreading(): never {
  throw new AtomsheetError(
    'withAtomsheet gives a function, but another wrapper took it for an object. ' +
      'Make it the outermost: withAtomsheet(withOther(config)).',
  );
}

/**
 * Sets Next.js up for Atomsheet, on Turbopack and on webpack. `next build` then compiles the app's
 * styles, and links their CSS file on every page. `.sheet.css` files also work in `next dev`.
 */
export function withAtomsheet<Config extends object = object, Context = unknown>(
  config?:
    Config | Promise<Config> | ((phase: string, context: Context) => Config | Promise<Config>),
  options: AtomsheetOptions = {},
): (phase: string, context: Context) => Promise<Config> {
  checkOptions(options);
  const manifest = createRequire(import.meta.url).resolve('atomsheet/package.json');
  const loader = path.join(manifest, '../dist/next-loader.cjs');
  const setting = {
    root: findProject(),
    loader,
    version: hash([loader, manifest].map((file) => fs.readFileSync(file)).join()),
    linker: path.join(manifest, '../dist/next-file.mjs'),
  };

  async function configOf(phase: string, context: Context): Promise<Config> {
    const given = await (typeof config === 'function' ? config(phase, context) : config);
    return (await configure((given ?? {}) as NextConfig, phase, options, setting)) as Config;
  }
  return Object.defineProperty(configOf, 'atomsheet', { enumerable: true, get: refuseSpreading });
}
