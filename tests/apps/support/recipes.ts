import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/package';

/** A code block whose first line is a comment that names its file. */
const FILE_BLOCK = /^```\w+\n((?:\/\/|\/\*|<!--|---\n\/\/) (\S+\.\w+)\b.*?)^```/gms;

/** The files of a section of a page, by name. */
export function recipeFiles(title, file = 'docs/setup.md') {
  const page = fs.readFileSync(path.join(ROOT, file), 'utf8');
  const section = page.split(/^## /m).find((each) => each.startsWith(`${title}\n`)) ?? '';
  const files = [...section.matchAll(FILE_BLOCK)].map(([, code, name]) => [name, code]);
  if (!files.length) throw new Error(`${file} has no recipe "${title}".`);
  return Object.fromEntries(files);
}
