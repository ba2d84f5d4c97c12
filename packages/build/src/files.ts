import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { AtomsheetError } from '@atomsheet/core';

/** Reads a text file in UTF-8, or in UTF-16 with a byte-order mark. */
export function readText(file: string, shownAs = file): string {
  const bytes = fs.readFileSync(file);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);

  const refuseAt = (offset: number, cause: string): never => {
    const line = text.slice(0, offset).split('\n').length;
    throw new AtomsheetError(`${shownAs}:${line}: ${cause}. Save the file as UTF-8.`);
  };
  if (/^.?\0.\0/s.test(text))
    refuseAt(0, 'This looks like UTF-16 with no byte-order mark, or UTF-32');
  if (text.includes('\ufffd') && encoding === 'utf-8' && !isUtf8(bytes)) {
    refuseAt(text.indexOf('\ufffd'), 'This line is in a legacy encoding');
  }
  return text.replace(/\r\n?/g, '\n');
}

/** Replaces files whole, and only once all are ready. One that is already right is left alone. */
export function writeFiles(files: ReadonlyMap<string, string>): void {
  const staged: [string, string][] = [];
  try {
    for (const [file, text] of files) {
      if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) continue;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      const draft = `${file}.${process.pid}.tmp`;
      staged.push([draft, file]);
      fs.writeFileSync(draft, text);
    }
    for (const [draft, file] of staged) fs.renameSync(draft, file);
  } catch (error) {
    for (const [draft] of staged) fs.rmSync(draft, { force: true });
    throw new AtomsheetError(`Cannot write the output: ${(error as Error).message}`);
  }
}

/** A path as messages and options spell it. */
export function shortPath(file: string, root: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}
