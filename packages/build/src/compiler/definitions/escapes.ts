import type { Node } from '@babel/types';
import { exportOf } from '../program/links';
import type { Module, Target } from '../program/module';
import { encloses, memberIn, nameIn, parentNodeOf, whole } from '../program/nodes';
import {
  isMaker,
  type Located,
  type Meaning,
  meaningOf,
  meaningOfBinding,
  meaningOfOrigin,
  siteOf,
  systemIn,
} from './meaning';

/** A place from which styles may be defined in a way that the compiler cannot follow. */
export interface Escape extends Located {
  readonly meaning: Meaning;
}

/** Whether styles can be defined with something. */
function canDefine(meaning: Meaning | undefined): meaning is Meaning {
  if (meaning?.kind === 'function') return isMaker(meaning.name);
  return meaning?.kind === 'styled' || !!systemIn(meaning);
}

/** All that a module exports with which styles can be defined. */
function makersIn(target: Target | undefined, seen = new Set<Module>()): Meaning[] {
  if (target?.kind !== 'module' || seen.has(target.module)) return [];
  const { module } = target;
  seen.add(module);
  const own = [...module.exports.keys()].map((name) => meaningOfOrigin(exportOf(module, name)));
  return [
    ...own.filter(canDefine),
    ...module.stars.flatMap((source) => makersIn(module.targets.get(source), seen)),
  ];
}

/** Whether a use of a system or of a function is one that `meaningOf` follows. */
function isFollowed(module: Module, node: Node, meaning: Meaning): boolean {
  const parent = parentNodeOf(node)!;
  if (parent.type === 'ExportDefaultDeclaration' || parent.type === 'ExpressionStatement')
    return true;
  if (parent.type === 'VariableDeclarator') {
    const { id } = parent;
    const isPlain = (part: Node): boolean =>
      part.type === 'ObjectProperty' && !part.computed && part.value.type === 'Identifier';
    if (id.type === 'ObjectPattern')
      return meaning.kind !== 'styled' && id.properties.every(isPlain);
    const declaration = parentNodeOf(parent);
    return (
      id.type === 'Identifier' &&
      declaration?.type === 'VariableDeclaration' &&
      declaration.kind === 'const'
    );
  }

  if (parent.type === 'ObjectProperty' && nameIn(parent.key, parent.computed) === 'extends') {
    const outer = parentNodeOf(whole(parentNodeOf(parent)!))!;
    return outer.type === 'CallExpression' && siteOf(module, outer)?.kind === 'system';
  }

  const call =
    meaning.kind === 'styled' && memberIn(parent) ? parentNodeOf(whole(parent))! : parent;
  if (call.type !== 'CallExpression') return false;
  if (meaningOf(module, call)?.kind === 'styled') return true;
  const site = siteOf(module, call);
  return !!site && (encloses(call.callee, node) || site.maker === 'createFileSheet');
}

function escapesAt(module: Module, start: Node): Escape[] {
  let node = whole(start);
  let meaning = meaningOf(module, node);
  while (meaning?.kind === 'namespace' || systemIn(meaning)) {
    const parent = parentNodeOf(node)!;
    const member = memberIn(parent);
    if (member?.object !== node || member.name === undefined) break;
    node = whole(parent);
    meaning = meaningOf(module, node);
  }
  if (!meaning || (meaning.kind !== 'namespace' && !canDefine(meaning))) return [];
  if (isFollowed(module, node, meaning)) return [];
  const meanings = meaning.kind === 'namespace' ? makersIn(meaning.target) : [meaning];
  return meanings.map((each) => ({ module, node, meaning: each }));
}

/** Finds where systems and their functions are handed on, or imported where they cannot be followed. */
export function findEscapes(modules: readonly Module[]): Escape[] {
  const byName = new Map<string, Meaning[]>();
  for (const module of modules) {
    for (const [name, origin] of module.exports) {
      const meaning = 'source' in origin ? undefined : meaningOfBinding(origin);
      if (canDefine(meaning) && name !== 'default')
        byName.set(name, [...(byName.get(name) ?? []), meaning]);
    }
  }

  return modules.flatMap((module) => {
    const top = module.program ?? { type: 'Noop', start: 0, end: 0 };
    const late = module.lateSources.flatMap((source) => makersIn(module.targets.get(source)));
    // An import that only the bundler can resolve may be of any module that has the name.
    const unresolved = [...module.bindings.values()].flatMap(({ from, node }) =>
      from && module.targets.get(from.source)!.kind === 'unknown'
        ? (byName.get(from.name) ?? []).map((meaning) => ({ module, node, meaning }))
        : [],
    );
    return [
      ...late.map((meaning) => ({ module, node: top, meaning })),
      ...unresolved,
      ...[...module.bindingOf.keys(), ...module.calls].flatMap((node) => escapesAt(module, node)),
    ];
  });
}
