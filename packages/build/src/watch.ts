import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { glob } from 'tinyglobby';
import type { Inputs } from './inputs';

// This polls. File events get lost during a scan, and when a file or folder goes and comes back.

const MIN_PAUSE_MS = 100;

/** A pause is this many times as long as a check, so a large project takes little of a core. */
const PAUSE_RATIO = 10;

/** An editor may save a file in several steps. */
const SETTLE_MS = 30;

type Search = () => Promise<string[]>;

/** Gives the files that it wrote, or nothing if it failed. */
type Build = (inputs: Inputs) => Promise<readonly string[] | undefined>;

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

const listOf = (files: readonly string[]): string => [...files].sort().join('\0');

/** Builds once, and gives a test of whether what the build saw has changed. It adds to `known`. */
async function record(
  build: Build,
  root: string,
  known: Set<string>,
): Promise<() => Promise<boolean>> {
  const stamps = new Map([...known].map((file) => [file, stampOf(file)]));
  const searches = new Map<Search, string>();
  // Only a failure needs these, but taken after it they would hide what came during the build.
  const listProject: Search = () => glob('**', { cwd: root, ignore: '**/node_modules/**' });
  const project = listOf(await listProject());
  const packages = path.join(root, 'node_modules');
  const installed = stampOf(packages);

  const written = await build({
    add(file) {
      known.add(file);
      if (!stamps.has(file)) stamps.set(file, stampOf(file));
    },
    addSearch: (search, matches) => void searches.set(search, listOf(matches)),
  });
  if (written) {
    for (const file of written) stamps.delete(file);
  } else {
    // Any new file or package may be the one that an import lacks.
    searches.set(listProject, project);
    stamps.set(packages, installed);
  }

  return async () => {
    for (const [file, stamp] of stamps) if (stampOf(file) !== stamp) return true;
    for (const [search, list] of searches) if (listOf(await search()) !== list) return true;
    return false;
  };
}

/** Builds now and after each change, until the process is stopped. */
export async function watchProject(root: string, build: Build): Promise<never> {
  // A file that one build read stays here, so that it is noticed if it goes and comes back.
  const known = new Set<string>();
  let hasChanged = await record(build, root, known);
  console.log('Watching for changes.');

  for (;;) {
    const start = performance.now();
    if (await hasChanged()) {
      await sleep(SETTLE_MS);
      hasChanged = await record(build, root, known);
    } else {
      await sleep(Math.max(MIN_PAUSE_MS, (performance.now() - start) * PAUSE_RATIO));
    }
  }
}
