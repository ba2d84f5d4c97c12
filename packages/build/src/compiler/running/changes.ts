import { inspect } from 'node:util';
import { meaningOfBinding } from '../definitions/meaning';
import { findSetUps, findSuspects, type Suspect } from '../definitions/suspects';
import { checkOrder, findWrites, type Writes } from '../definitions/writes';
import { type Binding, type Module, placeOfNode } from '../program/module';
import { attempt, createWatch } from './obstacle';
import { type Changes, createRunner } from './runner';

const snapshotOf = (value: unknown): string =>
  inspect(value, {
    depth: Infinity,
    maxArrayLength: Infinity,
    maxStringLength: Infinity,
    customInspect: false,
  });

/** Tries a statement on a copy of the program that has no packages, and so can have no effect on anything. */
function mayChange(binding: Binding, { module, node, isDirect }: Suspect): boolean {
  const watch = createWatch();
  const stop = (): never => watch.stop('It uses a package.');
  const runner = createRunner({ entry: stop, file: stop }, watch, {
    writesOf: () => undefined,
    setUpsOf: () => [],
  });
  const read = (): string | undefined => attempt(() => snapshotOf(runner.valueOfBinding(binding)));

  const before = read();
  const isDone = attempt(() => watch.run(() => [runner.runStatement(module, node)]));
  if (before !== read()) return true;
  return isDirect && (!isDone || before === undefined);
}

/** Finds what a program does to its values. A statement that only might change one is tried, once that is read. */
export function findChanges(modules: readonly Module[]): Changes {
  const writes = findWrites(modules);
  const suspects = findSuspects(modules);
  const setUps = findSetUps(modules);

  function writesOf(binding: Binding): Writes | undefined {
    const kind = meaningOfBinding(binding)?.kind;
    const isValue = !kind || kind === 'object' || binding.node.type === 'ClassDeclaration';
    for (const suspect of (isValue && suspects.get(binding)) || []) {
      const own = writes.get(binding) ?? { statements: new Set() };
      if (own.statements.has(suspect.node) || !mayChange(binding, suspect)) continue;
      if (suspect.module !== binding.module)
        own.laterPlace ??= placeOfNode(suspect.module, suspect.node);
      const statements = new Set(
        [...own.statements, suspect.node].sort((a, b) => a.start! - b.start!),
      );
      writes.set(binding, { ...own, statements });
      checkOrder(binding, writes.get(binding)!);
    }
    suspects.delete(binding);
    return writes.get(binding);
  }
  return { writesOf, setUpsOf: (file) => setUps.get(file) ?? [] };
}
