import type { Module } from './module';

const STARTS_APP = /\b(?:createRoot|hydrateRoot|createApp|createSSRApp)\(/;

/** The files whose default export a framework renders around every page. */
const ROOT_FILE =
  /^(?:src\/)?(?:app\/(?:(?:\([^/]*\)|\[[^/]*\])\/)*(?:layout|root)|pages\/_app)\.[jt]sx?$/;

/** Whether a file is a root of the app for its framework. Only the outermost layouts hold `<html>`. */
export function isRootFile({ shown, source }: Module): boolean {
  return ROOT_FILE.test(shown) && (!/layout\.\w+$/.test(shown) || /<html\b/.test(source));
}

/** Whether a Next app has, beside its layouts, pages of the Pages Router and no `_app` around them. */
export function hasBarePages(modules: readonly Module[]): boolean {
  const has = (pattern: RegExp): boolean => modules.some(({ shown }) => pattern.test(shown));
  return (
    has(/^(?:src\/)?app\/(?:.*\/)?layout\./) &&
    has(/^(?:src\/)?pages\/(?!api\/)/) &&
    !has(/^(?:src\/)?pages\/_app\./)
  );
}

/** Modules in the order in which the app runs them, since layers and global styles rank by that. */
export function inRunningOrder(modules: readonly Module[]): Module[] {
  const seen = new Set<Module>();
  const order: Module[] = [];
  function visit(module: Module): void {
    if (seen.has(module)) return;
    seen.add(module);
    for (const source of module.sources) {
      const target = module.targets.get(source)!;
      if (target.kind === 'module') visit(target.module);
    }
    order.push(module);
  }
  modules.filter((module) => isRootFile(module) || STARTS_APP.test(module.source)).forEach(visit);
  modules.forEach(visit);
  return order;
}
