import { watch } from 'chokidar';

/** An editor may save a file in several steps. */
const SETTLE_MS = 30;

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
  await build();
  const watcher = watch(watched.size ? [...watched] : root, {
    ignoreInitial: true,
    ignored: (file) => written.has(file) || /[\\/](?:node_modules|\.git)$|\.tmp$/.test(file),
  });

  let queue: Promise<unknown> = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', (event) => {
    if (event.endsWith('Dir')) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(build).then(() => watcher.add([...watched]));
    }, SETTLE_MS);
  });
  watcher.on('error', (error) => console.error(`Cannot watch: ${(error as Error).message}`));
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  console.log('Watching for changes.');
}
