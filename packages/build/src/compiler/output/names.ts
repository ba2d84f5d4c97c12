import fs from 'node:fs';
import path from 'node:path';
import { hash, hashBits } from '@atomsheet/core/common';
import { shortPath } from '../../files';
import { type Site, variableOfSite } from '../definitions/site';
import { attempt } from '../running/obstacle';

/** The letter that starts an app's classes, so that two apps on a page seldom have the same. */
export function prefixOfApp(root: string, include: unknown): string {
  let folder = root;
  const manifestIn = (): string => path.join(folder, 'package.json');
  while (!fs.existsSync(manifestIn()) && path.dirname(folder) !== folder)
    folder = path.dirname(folder);
  const name: unknown = attempt(() => JSON.parse(fs.readFileSync(manifestIn(), 'utf8')).name);
  const patterns = [include]
    .flat()
    .filter((pattern) => typeof pattern === 'string' && !path.isAbsolute(pattern));
  // A capital keeps them apart from the classes that people write.
  return String.fromCharCode(
    65 + (hashBits(JSON.stringify([name, shortPath(root, folder), patterns])) % 26),
  );
}

const MARKER_LENGTH = 6;

/** Gives each component a class that no edit of its styles changes. */
export function giveMarkers(sites: readonly Site[], prefix: string): void {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const site of sites) {
    const { module, kind, obstacle, node, tag } = site;
    if (kind !== 'component' || obstacle || module.barrier || node.arguments.length < (tag ? 1 : 2))
      continue;
    const id = `${module.shown} ${variableOfSite(site)}`;
    do {
      counts.set(id, (counts.get(id) ?? 0) + 1);
      site.marker = prefix + hash(`${id} ${counts.get(id)}`).slice(0, MARKER_LENGTH);
    } while (taken.has(site.marker));
    taken.add(site.marker);
  }
}
