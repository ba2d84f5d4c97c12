import fs from 'node:fs';
import path from 'node:path';
import { createSystem } from 'atomsheet';
import { createFolder } from '../../../../tests/support/package';
import { runTokensCommand } from '../../src/tokens/command';

export const token = ($type, $value, others = {}) => ({ $type, $value, ...others });
export const color = (value, others = {}) => token('color', value, others);

export const fixture = (name) => fs.readFileSync(path.join(__dirname, 'fixtures', name), 'utf8');

/** Runs the command on some files, which are text or data. With no arguments it reads them all. */
export function runTokens(files, ...args) {
  const texts = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data),
  ]);
  const root = createFolder(Object.fromEntries(texts));
  const lines = [];
  const spies = (['log', 'warn', 'error'] as const).map((name) =>
    jest.spyOn(console, name).mockImplementation((line) => lines.push(String(line))),
  );
  const status = runTokensCommand(['-o', 'tokens.ts', ...(args.length ? args : ['.'])], root);
  for (const spy of spies) spy.mockRestore();
  const file = path.join(root, 'tokens.ts');
  const code = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  return { status, output: lines.join('\n'), code };
}

/** The module's exports, which a system has accepted, with what the command printed. */
export function convert(files, ...args) {
  const { status, output, code } = runTokens(files, ...args);
  if (status) throw new Error(output);
  const body = code.replace(/^export /gm, '').replace(/ as const;$/gm, ';');
  const { tokens, mixins, themes } = new Function(`${body} return { tokens, mixins, themes };`)();
  const system = createSystem({ tokens, mixins });
  for (const name of Object.keys(themes)) system.createTheme(name, themes[name]);
  return { tokens, mixins, themes, output, code };
}
