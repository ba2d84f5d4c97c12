import { hash } from '@atomsheet/core/common';
import type { CallExpression, Node } from '@babel/types';
import MagicString from 'magic-string';
import type { Module } from '../program/module';
import { topStatementOf } from '../program/nodes';

/** Text in place of a range of a source. With an empty range, it is inserted. */
interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The changes to one module. They are plain data, so that a loader in another process can make them. */
export interface ModuleEdits {
  /** The hash of the source that they are for. */
  readonly sourceHash: string;
  readonly edits: readonly Edit[];
  /** The offset at which imports can be added. */
  readonly importsAt: number;
}

export interface Editor {
  /** The local name of an export of the compiled runtime. */
  use(name: string, entry?: string): string;
  replace(node: Pick<Node, 'start' | 'end'>, text: string): void;
  wrap(node: Node, before: string, after?: string): void;
  insert(offset: number, text: string): void;
  finish(): ModuleEdits;
}

export const PURE = '/*#__PURE__*/';

/** Bundlers differ in whether they keep a byte-order mark. */
export function hashOfSource(source: string): string {
  return hash(source.replace(/^\ufeff/, ''));
}

/** Bundlers warn of an import that does nothing, such as that of a module of constants. */
function mayHaveEffects({ sources, calls, program }: Module): boolean {
  return (
    sources.length + calls.length > 0 ||
    !!program?.body.some(({ type }) => type.endsWith('Statement'))
  );
}

/**
 * TypeScript drops an import that nothing uses any more, and with it all else that its module does.
 * These edits import such modules for their effects alone.
 */
function keepImports(module: Module, replaced: readonly Edit[]): Edit[] {
  const isGone = ({ start }: Node): boolean =>
    replaced.some((edit) => edit.start <= start! && start! < edit.end);
  const statements = new Set<Node>();
  for (const { from, node, references } of module.bindings.values()) {
    const target = from && module.targets.get(from.source)!;
    const isOwn = target?.kind === 'module' && mayHaveEffects(target.module);
    if (isOwn && references.length && references.every(isGone))
      statements.add(topStatementOf(node));
  }
  return [...statements].flatMap((statement) =>
    statement.type === 'ImportDeclaration'
      ? {
          start: statement.end!,
          end: statement.end!,
          text: `;import ${JSON.stringify(statement.source.value)};`,
        }
      : [],
  );
}

export function createEditor(module: Module): Editor {
  const edits: Edit[] = [];
  const imports = new Map<string, Set<string>>();
  const localName = (name: string): string => `__atomsheet_${name}`;
  const insert = (offset: number, text: string): void =>
    void edits.push({ start: offset, end: offset, text });

  return {
    use(name, entry = 'atomsheet/compiled') {
      imports.set(entry, (imports.get(entry) ?? new Set<string>()).add(name));
      return localName(name);
    },
    replace: ({ start, end }, text) => void edits.push({ start: start!, end: end!, text }),
    insert,
    wrap(node, before, after = '') {
      insert(node.start!, before);
      if (after) insert(node.end!, after);
    },
    finish() {
      // What stands inside a replaced range is gone with it.
      const kept: Edit[] = [];
      let reached = 0;
      const isInsertion = ({ start, end }: Edit): number => +(start === end);
      edits.sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end);
      for (const edit of edits) {
        if (edit.start < reached) continue;
        kept.push(edit);
        reached = edit.end;
      }

      const importsAt =
        module.program!.body.find(({ type }) => type === 'ImportDeclaration')?.end ??
        module.source.length;
      const lines = [...imports].map(([entry, names]) => {
        const list = [...names].sort().map((name) => `${name} as ${localName(name)}`);
        return {
          start: importsAt,
          end: importsAt,
          text: `;import { ${list.join(', ')} } from '${entry}';`,
        };
      });
      const all = [...lines, ...keepImports(module, kept), ...kept];
      return { sourceHash: hashOfSource(module.source), edits: all, importsAt };
    },
  };
}

/**
 * Makes the edits, and adds imports of some modules, such as the CSS file. `output` may hold the
 * source with its css tags compiled, where a bundler takes only one source map.
 */
export function applyEdits(
  source: string,
  { edits, importsAt }: ModuleEdits,
  imports: readonly string[] = [],
  output = new MagicString(source, { offset: +source.startsWith('\ufeff') }),
): MagicString {
  for (const { start, end, text } of edits) if (start < end) output.update(start, end, text);
  for (const id of imports) output.appendLeft(importsAt, `;import ${JSON.stringify(id)};`);
  for (const { start, end, text } of edits) if (start === end) output.appendLeft(start, text);
  return output;
}

/** From a call's opening bracket to its end. */
export function bracketsOf({ source }: Module, node: CallExpression): Pick<Node, 'start' | 'end'> {
  const start = source.indexOf(
    '(',
    (node.typeParameters ?? node.typeArguments ?? node.callee).end!,
  );
  return { start, end: node.end };
}
