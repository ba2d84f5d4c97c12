import { cached, cachedWeakly, type Path, refuse, sharedByCopies } from '@atomsheet/core/common';

// The visitor's choice of theme: its name, in `localStorage` and in an attribute of `<html>`.

export function attributeOf(key: string): string {
  return `data-${key}`;
}

export function checkKey(key: string, path: Path): void {
  if (!/^[a-z][a-z\d-]*$/.test(key)) {
    refuse('key', key, path, 'Use lower-case letters, digits and hyphens.');
  }
}

/** The text of a head script that shows the stored choice before the first frame. */
export function themeScript(key: string): string {
  return `try{let t=localStorage.getItem("${key}");t&&document.documentElement.setAttribute("${attributeOf(key)}",t)}catch{}`;
}

/** Keeps the choice under one key for one document. */
export interface Keeper {
  /** The names that some switch knows. Any other is another script's business. */
  readonly names: Set<string>;
  /** Are called when the choice may have changed. */
  readonly listeners: Set<() => void>;
  restore(): void;
  choose(name: string | null): void;
}

function createKeeper(page: Document, key: string): Keeper {
  const attribute = attributeOf(key);
  const names = new Set<string>();
  const listeners = new Set<() => void>();
  /** Storage can be blocked or full. The choice then lasts until the page is left. */
  let unsaved: string | null | undefined;

  function show(name: string | null): void {
    if (name === null) page.documentElement.removeAttribute(attribute);
    else page.documentElement.setAttribute(attribute, name);
    for (const listener of listeners) listener();
  }

  function stored(): string | null {
    try {
      return unsaved === undefined ? localStorage.getItem(key) : unsaved;
    } catch {
      return null;
    }
  }

  function restore(): void {
    const name = stored();
    if (names.has(name!)) show(name);
  }

  // A framework that takes over `<html>` drops the attributes that it does not know, or the element.
  const observer = new page.defaultView!.MutationObserver(() => {
    if (!page.documentElement) return;
    observe();
    if (!page.documentElement.hasAttribute(attribute)) restore();
    for (const listener of listeners) listener();
  });
  const observe = (): void =>
    observer.observe(page.documentElement, { attributeFilter: [attribute], attributes: true });
  observer.observe(page, { childList: true });
  observe();

  // Another tab has made a choice.
  page.defaultView!.addEventListener('storage', (event) => {
    if (event.key === key) show(event.newValue);
  });

  return {
    names,
    listeners,
    restore,
    choose(name) {
      try {
        if (name === null) localStorage.removeItem(key);
        else localStorage.setItem(key, name);
        unsaved = undefined;
      } catch {
        unsaved = name;
      }
      show(name);
    },
  };
}

const keepers = /* @__PURE__ */ sharedByCopies(
  'theme choices',
  () => new WeakMap<Document, Map<string, Keeper>>(),
);

/** The keeper of a key, which a server does not have. The first call for some names restores them. */
export function keeperOf(key: string, names: readonly string[]): Keeper | undefined {
  if (!globalThis.document?.defaultView?.MutationObserver) return undefined;
  const byKey = cachedWeakly(keepers, document, () => new Map<string, Keeper>());
  const keeper = cached(byKey, key, () => createKeeper(document, key));
  if (names.some((name) => !keeper.names.has(name))) {
    for (const name of names) keeper.names.add(name);
    keeper.restore();
  }
  return keeper;
}
