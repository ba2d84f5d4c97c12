import { cachedWeakly } from '@atomsheet/core/common';
import type { Node } from '@babel/types';
import type { Located } from '../definitions/meaning';
import type { Site } from '../definitions/site';
import type { Writes } from '../definitions/writes';
import { exportOf, hasExports, type Origin, originOf } from '../program/links';
import type { Binding, Module, Target } from '../program/module';
import { encloses, parentNodeOf } from '../program/nodes';
import { runCode } from './code';
import { createGlobals } from './globals';
import { namespaceOf } from './namespace';
import { Obstacle, type Watch } from './obstacle';
import type { Exports, Packages } from './packages';
import { runSite } from './run-site';

/** Runs the parts of a program that are asked for, and each part that those come to read. */
export interface Runner {
  readonly watch: Watch;
  valueOf(module: Module, node: Node): unknown;
  valueOfSite(site: Site): unknown;
  valueOfBinding(binding: Binding): unknown;
  runStatement(module: Module, statement: Node): void;
  /** The constants that were run, and touched nothing but other such constants and Atomsheet. */
  readonly pureBindings: ReadonlySet<Binding>;
}

/** What the program does to a value after it is made. */
export interface Changes {
  writesOf(binding: Binding): Writes | undefined;
  /** The statements that call a package for its effect, as `dayjs.extend(…)` does. */
  setUpsOf(file: string): readonly Located[];
}

type Outcome = { value: unknown; isPure: boolean } | { error: unknown };

export function createRunner(
  packages: Packages,
  watch: Watch,
  { writesOf, setUpsOf }: Changes,
): Runner {
  const globalNamed = createGlobals(watch);
  const outcomes = new Map<object, Outcome | undefined>();
  const written = new Map<Binding, unknown>();
  const scopes = new WeakMap<Module, object>();
  const pureBindings = new Set<Binding>();
  let impureReads = 0;

  /** Runs something once. What went wrong goes wrong for each who asks. */
  function once(key: object, action: () => unknown): unknown {
    if (!outcomes.has(key)) {
      outcomes.set(key, undefined);
      const before = impureReads;
      try {
        outcomes.set(key, { value: watch.run(action), isPure: impureReads === before });
      } catch (error) {
        outcomes.set(key, { error });
      }
    }
    const outcome = outcomes.get(key) ?? watch.stop('It is part of a cycle of imports.');
    if ('error' in outcome) {
      if (outcome.error instanceof Obstacle) watch.stop(outcome.error.message);
      throw outcome.error;
    }
    if (!outcome.isPure) impureReads++;
    return outcome.value;
  }

  function run(module: Module, node: Node, frame: (source: string) => string): unknown {
    // A bundler replaces `process.env`, and leaves `process` itself to the app.
    if (/\btypeof process\b(?!\.)/.test(module.script.slice(node.start!, node.end!)))
      globalNamed('typeof process');
    return runCode({ module, node }, frame, cachedWeakly(scopes, module, createScope), valueOfSite);
  }

  function valueOf(module: Module, node: Node): unknown {
    if (node.type === 'StringLiteral') return node.value;
    return run(module, node, (source) => `return (${source}\n)`);
  }

  function initialise(binding: Binding): unknown {
    const { module, node, name } = binding;
    if (node.type !== 'VariableDeclarator') {
      const isNamed = node.type.endsWith('Declaration') && name !== 'default';
      return once(node, () =>
        isNamed
          ? run(module, node, (source) => `${source}\nreturn ${name}`)
          : valueOf(module, node),
      );
    }
    if (parentNodeOf(parentNodeOf(node)!)!.type.endsWith('Statement')) {
      watch.stop(`It reads "${name}", which is set in a statement.`);
    }
    const names = binding.path.length
      ? [...module.bindings.values()].filter((each) => each.node === node).map((each) => each.name)
      : [name];
    const before = impureReads;
    const values = once(node, () =>
      run(module, node, (source) => `let ${source}\nreturn { ${names.join()} }`),
    );
    if (impureReads === before && !writesOf(binding)) pureBindings.add(binding);
    return (values as Exports)[name];
  }

  /** A statement that is running reads the value that it has made so far. */
  const isRunning = (statement: Node): boolean =>
    outcomes.has(statement) && !outcomes.get(statement);

  function runStatement(module: Module, statement: Node): void {
    const declared = [...module.bindings.values()].filter(
      ({ node, from }) => !from && encloses(statement, node),
    );
    if (!statement.type.endsWith('Declaration'))
      once(statement, () => run(module, statement, String));
    else for (const binding of declared) if (!isRunning(binding.node)) initialise(binding);
  }

  function valueOfBinding(binding: Binding): unknown {
    const { statements, laterPlace } = writesOf(binding) ?? {};
    if (laterPlace) watch.stop(`It reads "${binding.name}", which is changed at ${laterPlace}.`);
    if (binding.isMerged) watch.stop(`It reads "${binding.name}", which is declared twice.`);
    if (!statements) return written.has(binding) ? written.get(binding) : initialise(binding);

    if (!written.has(binding)) written.set(binding, initialise(binding));
    for (const statement of statements) {
      if (isRunning(statement)) break;
      runStatement(binding.module, statement);
    }
    return written.get(binding);
  }

  function exportsOf(target: Target, source: string): Exports {
    if (target.kind === 'entry') return packages.entry(target.name);
    if (target.kind === 'unknown')
      watch.stop(`It imports ${source}, which only the bundler can load.`);
    const file =
      target.kind === 'package' ? target.file : !hasExports(target.module) && target.module.file;
    if (!file && target.kind === 'module') {
      return new Proxy(
        {},
        namespaceOf(target.module, (name) => valueOfOrigin(exportOf(target.module, name), source)),
      );
    }
    if (!String(file).endsWith('.json')) impureReads++;
    if (target.kind === 'package' && target.hasBrowserForm) {
      watch.stop(`It uses ${source}, which differs between browsers and servers.`);
    }
    const exports = once(target, () => packages.file(String(file))) as Exports;
    for (const { module, node } of setUpsOf(String(file)))
      if (!isRunning(node)) runStatement(module, node);
    return exports;
  }

  function valueOfOrigin(origin: Origin | undefined, source: string): unknown {
    if (!origin) return watch.stop(`It imports something that the build cannot find in ${source}.`);
    if (!('target' in origin)) return valueOfBinding(origin);
    const exports = exportsOf(origin.target, source);
    return origin.name === '*' ? exports : exports[origin.name];
  }

  function createScope(module: Module): object {
    const get = (_: object, name: string | symbol): unknown => {
      if (typeof name === 'symbol') return undefined;
      const binding = module.bindings.get(name);
      return binding
        ? valueOfOrigin(originOf(binding), binding.from?.source ?? '')
        : globalNamed(name);
    };
    function set(_: object, name: string, value: unknown): boolean {
      get(_, name);
      return !!written.set(module.bindings.get(name)!, value);
    }
    return new Proxy({}, { has: () => true, get, set });
  }

  function valueOfSite(site: Site): unknown {
    if (site.obstacle) watch.stop(site.obstacle);
    return once(site, () => runSite(site, runner, packages));
  }

  const runner = { watch, valueOf, valueOfSite, valueOfBinding, runStatement, pureBindings };
  return runner;
}
