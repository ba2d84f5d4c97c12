import type { Module } from './module';

const importedBy = ({ targets }: Module): Module[] =>
  [...targets.values()].flatMap((target) => (target.kind === 'module' ? target.module : []));

/** The modules that lead to Atomsheet, and all that those import. The output of a build does not. */
export function withStyles(modules: readonly Module[]): Module[] {
  const importers = new Map(modules.map((module) => [module, [] as Module[]]));
  for (const module of modules)
    for (const other of importedBy(module)) importers.get(other)!.push(module);

  const entriesOfModule = ({ targets }: Module): string[] =>
    [...targets.values()].flatMap((target) => (target.kind === 'entry' ? target.name : []));
  const isUser = (module: Module): boolean =>
    entriesOfModule(module).length > 0 && !entriesOfModule(module).includes('atomsheet/compiled');
  // An import that only the bundler can resolve may lead there too.
  const isUnsure = ({ bindings, targets }: Module): boolean =>
    [...bindings.values()].some(
      ({ from }) =>
        from && targets.get(from.source)!.kind === 'unknown' && !/^(?:\.|node:)/.test(from.source),
    );

  const kept = new Set(
    modules.filter(
      (module) => isUser(module) || (!entriesOfModule(module).length && isUnsure(module)),
    ),
  );
  for (const module of kept) for (const other of importers.get(module)!) kept.add(other);
  for (const module of kept) for (const other of importedBy(module)) kept.add(other);
  return [...kept];
}
