import type { Node, Statement } from '@babel/types';
import type { Binding, Import, Module, Target } from './module';
import { linkToParent, nameIn, topStatementOf } from './nodes';

// What a module imports and exports.

const isType = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

/** Declares the imported names. This comes before the scopes are read. */
export function readImports(module: Module): void {
  for (const statement of module.program!.body) {
    if (!('source' in statement) || !statement.source || isType(statement)) continue;
    const source = statement.source.value;
    module.sources.push(source);
    if (statement.type !== 'ImportDeclaration') continue;

    for (const node of statement.specifiers) {
      if (isType(node)) continue;
      linkToParent(node, statement);
      const { name } = node.local;
      const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const from = {
        source,
        name: node.type === 'ImportSpecifier' ? nameIn(node.imported)! : whole,
      };
      module.bindings.set(name, {
        name,
        module,
        isTopLevel: true,
        node,
        path: [],
        from,
        references: [],
      });
    }
  }
}

function readExport(statement: Statement, module: Module, declared: readonly Binding[]): void {
  const { exports, bindings } = module;
  if (statement.type === 'ExportAllDeclaration') {
    module.stars.push(statement.source.value);
  } else if (statement.type === 'ExportDefaultDeclaration') {
    const node = statement.declaration;
    const unnamed = { name: 'default', module, isTopLevel: true, node, path: [], references: [] };
    exports.set('default', declared[0] ?? unnamed);
  } else if (statement.type === 'ExportNamedDeclaration') {
    for (const binding of declared) exports.set(binding.name, binding);
    for (const specifier of statement.specifiers) {
      const name = specifier.type === 'ExportSpecifier' ? nameIn(specifier.local)! : '*';
      const origin = statement.source
        ? { source: statement.source.value, name }
        : bindings.get(name);
      if (origin && !isType(specifier)) exports.set(nameIn(specifier.exported)!, origin);
    }
  }
}

/** Lists the exports and the late imports. This comes after the scopes are read. */
export function readExports(module: Module): void {
  const byStatement = new Map<Node, Binding[]>();
  for (const binding of module.bindings.values()) {
    if (binding.from) continue;
    const statement = topStatementOf(binding.node);
    byStatement.set(statement, [...(byStatement.get(statement) ?? []), binding]);
  }
  for (const statement of module.program!.body) {
    if (!isType(statement)) readExport(statement, module, byStatement.get(statement) ?? []);
  }
  for (const { callee, arguments: given } of module.calls) {
    const isLoad = callee.type === 'Import' || nameIn(callee) === 'require';
    if (isLoad && given[0]?.type === 'StringLiteral') module.lateSources.push(given[0].value);
  }
}

/** The binding, or the name in something that is no module of the program, that an import comes to. */
export type Origin = Binding | { readonly target: Target; readonly name: string };

export function exportOf(
  module: Module,
  name: string,
  seen = new Set<Module>(),
): Origin | undefined {
  const own = module.exports.get(name);
  if (own) return 'source' in own ? originOfImport(module, own) : originOf(own);
  if (name === 'default' || seen.has(module)) return undefined;
  seen.add(module);

  const targets = module.stars.map((source) => module.targets.get(source)!);
  for (const target of targets) {
    const found = target.kind === 'module' && exportOf(target.module, name, seen);
    if (found) return found;
  }
  const others = targets.filter(({ kind }) => kind !== 'module');
  const target = others.find((each) => each.kind === 'entry' && isExportOfEntry(each.name, name));
  return others.length ? { target: target ?? others.at(-1)!, name } : undefined;
}

function isExportOfEntry(entry: string, name: string): boolean {
  return /styled|^with|^use|^get|Provider$/i.test(name) === /react|vue/.test(entry);
}

/** One that has none is CommonJS, or could not be read. */
export function hasExports({ exports, stars }: Module): boolean {
  return exports.size + stars.length > 0;
}

function originOfImport(module: Module, { source, name }: Import): Origin | undefined {
  const target = module.targets.get(source)!;
  const isOpen = target.kind === 'module' && name !== '*' && hasExports(target.module);
  return isOpen ? exportOf(target.module, name) : { target, name };
}

/** Follows a binding through imports and re-exports. */
export function originOf(binding: Binding): Origin | undefined {
  return binding.from ? originOfImport(binding.module, binding.from) : binding;
}
