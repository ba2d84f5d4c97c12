import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/browser';

export const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

/** The code blocks of a page whose language matches a pattern. */
export function blocksOf(page, languages) {
  const fence = new RegExp(`^( *)\`\`\`(${languages})\\n(.*?)^\\1\`\`\``, 'gms');
  return [...read(page).matchAll(fence)].map(([, , language, code]) => ({ language, code }));
}
