import path from 'node:path';
import { type LoaderUse, NEXT_DOCUMENT, SHEET_QUERY } from '../plan';
import type { NextConfig } from './next-config';

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

/** Turbopack tests paths from a root that it has yet to choose, so this matches only their names. */
function patternOf(files: readonly string[]): RegExp {
  const names = files.map((file) => path.basename(file).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`(?:^|/)(?:${[...new Set(names)].join('|')})$`);
}

/** Runs the loader on `files`, on the app's modules that have css tags, and for `.sheet.css` files. */
export function withTurbopack(
  config: NextConfig,
  { loader, options }: LoaderUse,
  files: readonly string[],
): NextConfig {
  const conditions = [
    { all: [{ not: 'foreign' }, { content: /atomsheet\/text/ }] },
    { content: /\.sheet\.css["']/ },
    { query: new RegExp(`${SHEET_QUERY}=`) },
    ...(files.length ? [{ path: patternOf(files) }] : []),
    ...(options.planFile ? [{ path: NEXT_DOCUMENT }] : []),
  ];
  const rule = {
    loaders: [{ loader, options: { ...options, redirectsSheets: true } }],
    condition: { any: conditions },
  };
  const { [SCRIPTS]: scripts = [], ...others } = config.turbopack?.rules ?? {};
  // The first rule runs first, and so sees the source that the compiler saw.
  const rules = { [SCRIPTS]: [rule, scripts].flat(), ...others };
  return { ...config, turbopack: { ...config.turbopack, rules } };
}
