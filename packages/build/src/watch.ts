import { FSWatcher } from 'chokidar';

/**
 * An editor may save a file in several steps. Chokidar reports only the first in any 50 ms, so a
 * build must wait longer than that to read the last.
 */
const SETTLE_MS = 60;

interface Watchlist {
  readonly root: string;
  /** Files and folders. A build adds to them. */
  readonly watched: ReadonlySet<string>;
  /** The build's own output, which starts no other. */
  readonly written: ReadonlySet<string>;
}

/** Builds now and after each change, one build at a time. */
export async function watchProject(
  { root, watched, written }: Watchlist,
  build: () => Promise<unknown>,
): Promise<void> {
  const startedAt = Date.now();
  await build();

  // With `ignoreInitial`, a file saved during a scan would pass for an old one and start no build.
  const watcher = new FSWatcher({
    ignored: (file) => written.has(file) || /[\\/](?:node_modules|\.git)$|\.tmp$/.test(file),
  });
  const found = new Set<string>();
  function follow(): void {
    watcher.add((watched.size ? [...watched] : [root]).filter((each) => !found.has(each)));
  }

  let isReady = false;
  let queue: Promise<unknown> = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', (event, file, stats) => {
    if (event.startsWith('unlink')) {
      found.delete(file);
      // It may come back while the build that misses it still runs.
      if (watched.has(file)) watcher.add(file);
    } else found.add(file);

    const isOld = event === 'addDir' || (event === 'add' && stats!.ctimeMs < startedAt);
    if (isOld && !isReady) return;
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(build).then(follow)), SETTLE_MS);
  });
  watcher.on('error', (error) => console.error(`Cannot watch: ${(error as Error).message}`));
  follow();
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  isReady = true;
  console.log('Watching for changes.');
}
