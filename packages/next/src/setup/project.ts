import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function callingFiles(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = Infinity;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '');
    const files: unknown = new Error().stack;
    return Array.isArray(files) ? files : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/**
 * The folder of the `next.config` that is running. Next does not tell a configuration where the
 * project is, and `next build apps/web` leaves the working directory as it was.
 */
export function findProject(): string {
  const file = callingFiles()
    .map((each) => (each.startsWith('file:') ? fileURLToPath(each) : each))
    .findLast((each) => path.basename(each).startsWith('next.config.'));
  return fs.realpathSync.native(file ? path.dirname(file) : process.cwd());
}
