import {
  compileTemplate,
  cook,
  HOLE_LENGTH,
  lineAndColumn,
  withPlace,
} from '@atomsheet/text/internal';
import type { ImportDeclaration, Node, TaggedTemplateExpression } from '@babel/types';
import MagicString from 'magic-string';
import { childrenOf, programOf } from './syntax-tree';

export const TEXT_ENTRY = 'atomsheet/text';

const FILL = '__atomsheetFill';

function binds(pattern: Node | null | undefined, name: string): boolean {
  if (!pattern) return false;
  if (pattern.type === 'Identifier') return pattern.name === name;
  if (pattern.type === 'ObjectProperty') return binds(pattern.value, name);
  if (pattern.type === 'AssignmentPattern') return binds(pattern.left, name);
  if (pattern.type === 'VariableDeclarator' || pattern.type === 'FunctionDeclaration')
    return binds(pattern.id, name);
  const isGroup = /Pattern$|^RestElement$|^VariableDeclaration$/.test(pattern.type);
  return isGroup && childrenOf(pattern).some((child) => binds(child, name));
}

/** Whether a name means something else inside a node. */
function shadows(node: Node, name: string): boolean {
  const declared = 'params' in node ? node.params : node.type === 'BlockStatement' ? node.body : [];
  return declared.some((each) => binds(each, name));
}

/** The templates that a name tags, and whether it is used in any other way. */
function usesOf(root: Node, name: string): { tags: TaggedTemplateExpression[]; isKept: boolean } {
  const tags: TaggedTemplateExpression[] = [];
  let isKept = false;

  function visit(node: Node): void {
    if (node.type === 'ImportDeclaration' || shadows(node, name)) return;
    if (node.type === 'Identifier' && node.name === name) isKept = true;
    if (
      node.type === 'TaggedTemplateExpression' &&
      node.tag.type === 'Identifier' &&
      node.tag.name === name
    ) {
      tags.push(node);
      visit(node.quasi);
    } else {
      const label =
        'computed' in node && !node.computed && ('key' in node ? node.key : node.property);
      for (const child of childrenOf(node)) if (child !== label) visit(child);
    }
  }
  visit(root);
  return { tags, isKept };
}

function replaceTag(
  { quasi, start, end }: TaggedTemplateExpression,
  output: MagicString,
  file: string,
): void {
  const pieces = quasi.quasis.map(({ value }) => cook(value.raw));
  const describe = (offset: number): string => {
    let index = 0;
    while (index < pieces.length - 1 && offset > pieces[index]!.length) {
      offset = Math.max(0, offset - pieces[index++]!.length - HOLE_LENGTH);
    }
    const { line, column } = quasi.quasis[index]!.loc!.start;
    const [down, across] = lineAndColumn(pieces[index]!, offset).split(':').map(Number) as [
      number,
      number,
    ];
    return `${file}:${line + down - 1}:${across + (down === 1 ? column : 0)}`;
  };
  const template = withPlace(describe, () => compileTemplate(pieces));

  // Each expression stays where it is, since it may hold another template.
  let from = start!;
  let glue = `${FILL}(${JSON.stringify(template)}, [`;
  for (const expression of quasi.expressions) {
    output.update(from, expression.start!, `${glue}(`);
    [from, glue] = [expression.end!, '), '];
  }
  output.update(from, end!, `${glue}])`);
}

/**
 * Replaces each css`…` in a module by its parsed form, and the import by one with no parser. It can
 * add to an `output` in which some ranges are `replaced` already.
 */
export function compileTags(
  code: string,
  file: string,
  output = new MagicString(code),
  replaced: readonly { start: number; end: number }[] = [],
): MagicString | undefined {
  const program = programOf(code, file);
  // If the bundler can read the file, the tag works uncompiled.
  if (!program) return;
  const imports = program.body.filter(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' &&
      node.source.value === TEXT_ENTRY &&
      node.importKind !== 'type',
  );
  const isLeft = (tag: Node): boolean =>
    !replaced.some(({ start, end }) => start <= tag.start! && tag.start! < end);
  let needsFill = false;

  for (const node of imports) {
    const lines = node.specifiers.flatMap((specifier) => {
      const local = specifier.local.name;
      if (specifier.type !== 'ImportSpecifier')
        return `import ${code.slice(specifier.start!, specifier.end!)} from '${TEXT_ENTRY}';`;

      const line = (source: string): string =>
        `import { ${code.slice(specifier.start!, specifier.end!)} } from '${source}';`;
      const imported =
        specifier.imported.type === 'Identifier'
          ? specifier.imported.name
          : specifier.imported.value;
      if (imported === 'utilities') return line(`${TEXT_ENTRY}/runtime`);
      if (imported !== 'css')
        return specifier.importKind === 'type'
          ? `import type { ${imported} as ${local} } from '${TEXT_ENTRY}';`
          : line(TEXT_ENTRY);

      const { tags, isKept } = usesOf(program, local);
      for (const tag of tags.filter(isLeft)) replaceTag(tag, output, file);
      needsFill ||= tags.some(isLeft);
      return isKept ? line(TEXT_ENTRY) : [];
    });
    output.update(node.start!, node.end!, lines.join(' ') || ';');
  }
  if (needsFill)
    output.appendLeft(
      imports[0]!.start!,
      `import { fillTemplate as ${FILL} } from '${TEXT_ENTRY}/runtime'; `,
    );
  return output.hasChanged() ? output : undefined;
}
