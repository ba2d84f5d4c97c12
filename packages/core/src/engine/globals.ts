import { DEV } from '../development';
import { abridge } from '../error';
import type { Rule } from '../model/declaration';
import { type Container, whenLost } from '../target/document';
import { extractedFile, extractedNames } from '../target/extracted';
import { findGlobalStyle, insertGlobalStyle, UNCLAIMED_ATTRIBUTE } from '../target/globals';
import type { EngineState } from './state';

/** Ordinary, ordered CSS. Imports are a block of their own, since they must come first. */
export interface GlobalBlock extends Rule {
  readonly order: number;
  readonly isImport: boolean;
  /** The definition that it comes from. A later one with the same order replaces it. */
  readonly owner: object;
  /** Whether all who asked for it are components that a client will hydrate. */
  awaitsClaim?: boolean | undefined;
}

interface Mounted extends GlobalBlock {
  users: number;
  element?: HTMLStyleElement;
  /** The element came with a page that was swapped in, and so outlasts the old page's users. */
  isLent?: boolean;
}

/** Extracted global styles always apply. This waits, since React or a hot reload may put them back. */
function warnIfGone({ order, css }: Mounted, mounted: readonly Mounted[]): void {
  setTimeout(() => {
    if (mounted.some((other) => other.order >= order)) return;
    console.warn(
      `Atomsheet: the global styles "${abridge(css)}" were removed, but are in the extracted CSS, ` +
        'and so still apply. For global styles that come and go, keep all of them out of `include`.',
    );
  });
}

function comesBefore(a: GlobalBlock, b: GlobalBlock): boolean {
  return a.isImport === b.isImport ? a.order < b.order : a.isImport;
}

/** Adds a block to an engine. It stays until every caller has run the function that it got. */
export function addGlobal(engine: EngineState, block: GlobalBlock): () => void {
  const mounted = engine.globals as Mounted[];
  const isPage = !!engine.container && engine.container === globalThis.document;

  function unmount(entry: Mounted): void {
    if (!mounted.includes(entry)) return;
    mounted.splice(mounted.indexOf(entry), 1);
    if (!entry.isLent) entry.element?.remove();
    if (isPage && !entry.element) extractedFile.holdGlobals?.(mounted);
  }

  const isReplaced = (old: Mounted): boolean =>
    old.order === block.order &&
    old.isImport === block.isImport &&
    old.owner !== block.owner &&
    old.name !== block.name;
  mounted.filter(isReplaced).forEach(unmount);
  if (!block.css) return () => {};

  function place(entry: Mounted, container: Container): void {
    const served = findGlobalStyle(container, entry.name);
    const isFree = served && !mounted.some((other) => other !== entry && other.element === served);
    const next = mounted.find(
      (other) => comesBefore(entry, other) && container.contains(other.element ?? null),
    );
    entry.isLent = !!isFree;
    entry.element = isFree
      ? served
      : insertGlobalStyle(container, entry, next?.element, engine.nonce);
    entry.element.removeAttribute(UNCLAIMED_ATTRIBUTE);
    whenLost(entry.element, () => mounted.includes(entry) && place(entry, container));
  }

  let entry = mounted.find(({ name, order }) => name === block.name && order === block.order);
  if (!entry) {
    entry = { ...block, users: 0 };
    const next = mounted.findIndex((other) => comesBefore(block, other));
    mounted.splice(next < 0 ? mounted.length : next, 0, entry);
    const isInFile =
      isPage &&
      (extractedNames.has(block.name) ||
        (!block.isImport && !engine.nonce && extractedFile.holdGlobals?.(mounted)));
    if (engine.container && !isInFile) place(entry, engine.container);
    engine.onAdd?.(block);
  }

  const used = entry;
  used.users++;
  used.isLent = false;
  used.awaitsClaim &&= block.awaitsClaim;
  return () => {
    if (--used.users) return;
    unmount(used);
    if (DEV && engine.container && !used.element) warnIfGone(used, mounted);
  };
}
