import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { ROOT } from '../support/browser';

export const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The code blocks of a page whose language matches a pattern. */
export function blocksOf(page, languages) {
  const fence = new RegExp(`^( *)\`\`\`(${languages})\\n(.*?)^\\1\`\`\``, 'gms');
  return [...read(page).matchAll(fence)].map(([, , language, code]) => ({ language, code }));
}

/** Runs the example that starts with `// name.ts`, with its types stripped, and gives its exports. */
export function runExample(page, name, loaded = new Map()) {
  if (!loaded.has(name)) {
    const { code } = blocksOf(page, 'ts').find((block) => block.code.startsWith(`// ${name}.ts\n`));
    const module = { exports: {} };
    const load = (id) =>
      id.startsWith('./') ? runExample(page, id.slice(2), loaded) : jest.requireActual(id);
    const script = transformSync(code, { loader: 'ts', format: 'cjs' }).code;
    new Function('module', 'require', script)(module, load);
    loaded.set(name, module.exports);
  }
  return loaded.get(name);
}
