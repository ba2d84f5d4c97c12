import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { AtomsheetError } from '@atomsheet/core';
import { GENERATED, readText, writeFiles } from '../files';
import { generateTokens, type TokenOptions } from './generate';

const HELP = `Usage: atomsheet tokens <file, folder or pattern...> --out <module> [options]

Turns design token files into a module of tokens, mixins and themes for createSystem and createTheme.
It reads the DTCG format with its resolver files, and what Figma, Tokens Studio and Style Dictionary write.

  -o, --out <file>           The module to write: .ts, .mts, .js or .mjs
  -t, --theme <name>=<file>  A file of one theme. The first theme is the default
      --skip-invalid         Leave out each token that has a mistake, with a warning
  -h, --help                 Show this text

Example: atomsheet tokens design/tokens.resolver.json --out src/tokens.ts

Exit codes: 0 written, 1 the files have a mistake and nothing was written, 2 wrong arguments.`;

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  theme: { type: 'string', short: 't', multiple: true },
  'skip-invalid': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

interface Request extends TokenOptions {
  readonly out: string;
}

/** Throws for wrong arguments. Gives nothing if they ask for help. */
function readArguments(args: string[], root: string): Request | undefined {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { out, theme = [] } = values;
  if (values.help) return;
  if (!positionals.length && !theme.length) throw new Error('Name the token files to read.');
  if (!out) throw new Error('Name the module with --out.');
  if (!/(?<!\.d)\.m?[jt]s$/.test(out)) throw new Error('End --out in .ts, .mts, .js or .mjs.');

  const themes = new Map<string, string[]>();
  for (const each of theme) {
    const [, name, file] = /^([^=]+)=(.+)$/.exec(each) ?? [];
    if (!name || !file) throw new Error(`Write --theme dark=dark.json, not "${each}".`);
    themes.set(name, [...(themes.get(name) ?? []), file]);
  }
  const [isTyped, skipsInvalid] = [out.endsWith('ts'), !!values['skip-invalid']];
  return { root, include: positionals, themes, out, isTyped, skipsInvalid };
}

function writeModule(request: Request): void {
  const { root, out } = request;
  const file = path.resolve(root, out);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && !(stats.isFile() && readText(file, out).startsWith(GENERATED)))
    throw new AtomsheetError(`${out} was not written by this command. Choose another output.`);

  const { code, tokenCount, themeNames, warnings } = generateTokens(request);
  writeFiles(new Map([[file, code]]));
  for (const warning of warnings) console.warn(warning);
  const themes = themeNames.length ? `themes: ${themeNames.join(', ')}` : 'no themes';
  console.log(`${out}: ${tokenCount} token${tokenCount === 1 ? '' : 's'}, ${themes}`);
}

/** Runs `atomsheet tokens`. Gives its exit code. */
export function runTokensCommand(args: string[], root = process.cwd()): number {
  let request: Request | undefined;
  try {
    request = readArguments(args, root);
  } catch (error) {
    console.error(`${(error as Error).message} See atomsheet tokens --help.`);
    return 2;
  }
  try {
    if (request) writeModule(request);
    else console.log(HELP);
    return 0;
  } catch (error) {
    const { name, message, code } = error as NodeJS.ErrnoException;
    console.error(name === 'AtomsheetError' || code ? message : error);
    return 1;
  }
}
