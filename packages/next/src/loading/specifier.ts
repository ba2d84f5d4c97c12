import path from 'node:path';
import { shortPath } from '@atomsheet/build/internal';

/** The path by which one file imports another. Turbopack takes no absolute path. */
export function specifierOf(target: string, importer: string): string {
  const relative = shortPath(target, path.dirname(importer));
  return relative.startsWith('../') ? relative : `./${relative}`;
}
