import { cachedWeakly } from '@atomsheet/core/common';
import type { Node } from '@babel/types';
import { childrenOf } from '../../syntax-tree';
import { originOf } from '../program/links';
import type { Binding, Module } from '../program/module';
import {
  bare,
  encloses,
  functionAround,
  isFunctionNode,
  memberIn,
  parentNodeOf,
  topStatementOf,
  whole,
} from '../program/nodes';
import { type Located, siteOf } from './meaning';
import { isWrite } from './writes';

// A statement can change a value without naming it in the assignment: through a callback's parameter, a
// method or the result of a call. These are the statements that might.

/** A top-level statement, apart from its components and its definitions of styles. */
interface Summary {
  /** The top-level bindings that it names, followed through imports. */
  readonly reads: Set<Binding>;
  /** Whether it writes to an object that it did not just make. */
  isWriting: boolean;
  /** Whether it does anything when its module loads. */
  isWorking: boolean;
}

export interface Suspect extends Located {
  /** Whether it names the value itself, and has the write in its own text. */
  readonly isDirect: boolean;
}

function isFresh({ node, path }: Binding): boolean {
  const value = node.type === 'VariableDeclarator' && !path.length && node.init;
  return !!value && /^(?:Object|Array|New)Expression$/.test(bare(value).type);
}

/** Whether a node starts a member that is written to, on an object from elsewhere. */
function isLooseWrite(module: Module, node: Node): boolean {
  const binding = module.bindingOf.get(node);
  const isRoot = binding ?? (node.type === 'ThisExpression' || node.type === 'CallExpression');
  const parent = parentNodeOf(whole(node))!;
  if (!isRoot || !(memberIn(parent) || parent.type === 'CallExpression') || !isWrite(node))
    return false;
  const isShallow = !memberIn(parentNodeOf(parent)!);
  return !(binding && !binding.isTopLevel && isFresh(binding) && isShallow);
}

const summaries = new WeakMap<Node, Summary>();

function summarise(module: Module, statement: Node): Summary {
  const summary: Summary = { reads: new Set(), isWriting: false, isWorking: false };
  const components = new Set(
    module.elements.filter((each) => encloses(statement, each)).map(functionAround),
  );

  function visit(node: Node, isInFunction: boolean): void {
    if (components.has(node) || node.type.startsWith('JSX') || node.type === 'ImportDeclaration')
      return;
    if (node.type === 'CallExpression' && siteOf(module, node)) return;
    const binding = module.bindingOf.get(node);
    const origin = binding?.isTopLevel ? originOf(binding) : undefined;
    if (origin && 'node' in origin) summary.reads.add(origin);
    summary.isWriting ||= isLooseWrite(module, node);
    summary.isWorking ||=
      !isInFunction && /^(?:Call|New|Assignment|Update|Unary)Expression$/.test(node.type);
    // Types have no way up.
    for (const child of childrenOf(node))
      if (parentNodeOf(child)) visit(child, isInFunction || isFunctionNode(node));
  }
  visit(statement, false);
  return summary;
}

const summaryOf = (module: Module, statement: Node): Summary =>
  cachedWeakly(summaries, statement, () => summarise(module, statement));

/** For each top-level binding, the statements that can reach it and that write to some object. */
export function findSuspects(modules: readonly Module[]): Map<Binding, Suspect[]> {
  const suspects = new Map<Binding, Suspect[]>();
  for (const module of modules) {
    for (const node of module.program?.body ?? []) {
      const own = summaryOf(module, node);
      if (!own.isWorking) continue;
      let { isWriting } = own;
      const reached = new Set(own.reads);
      for (const binding of reached) {
        const next = summaryOf(binding.module, topStatementOf(binding.node));
        isWriting ||= next.isWriting;
        for (const other of next.reads) reached.add(other);
      }
      for (const binding of isWriting ? reached : []) {
        if (binding.module === module && encloses(node, binding.node)) continue;
        const isDirect =
          own.isWriting && own.reads.has(binding) && node.type === 'ExpressionStatement';
        suspects.set(binding, [...(suspects.get(binding) ?? []), { module, node, isDirect }]);
      }
    }
  }
  return suspects;
}

/** For each package, the statements that do nothing but call it. */
export function findSetUps(modules: readonly Module[]): Map<string, Located[]> {
  const setUps = new Map<string, Located[]>();
  for (const module of modules) {
    for (const node of module.program?.body ?? []) {
      let callee =
        node.type === 'ExpressionStatement' &&
        node.expression.type === 'CallExpression' &&
        bare(node.expression.callee);
      while (callee && memberIn(callee)) callee = bare(memberIn(callee)!.object);
      const binding = callee && module.bindingOf.get(callee);
      const origin = binding && originOf(binding);
      const file =
        origin && 'target' in origin && origin.target.kind === 'package' && origin.target.file;
      if (file) setUps.set(file, [...(setUps.get(file) ?? []), { module, node }]);
    }
  }
  return setUps;
}
