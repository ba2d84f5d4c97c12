import { exportOf } from '../program/links';
import type { Module } from '../program/module';

/** What makes a proxy stand for all the exports of a module. */
export function namespaceOf(
  module: Module,
  valueOf: (name: string) => unknown,
): ProxyHandler<object> {
  const namesOf = (each: Module): string[] => [
    ...each.exports.keys(),
    ...each.stars.flatMap((source) => {
      const target = each.targets.get(source)!;
      return target.kind === 'module'
        ? namesOf(target.module).filter((name) => name !== 'default')
        : [];
    }),
  ];
  const has = (_: object, name: string | symbol): name is string =>
    typeof name === 'string' && !!exportOf(module, name);
  return {
    has,
    get: (_, name) => (has(_, name) ? valueOf(name) : undefined),
    ownKeys: () => [...new Set(namesOf(module))].sort(),
    getOwnPropertyDescriptor: (_, name) =>
      has(_, name) ? { enumerable: true, configurable: true, get: () => valueOf(name) } : undefined,
  };
}
