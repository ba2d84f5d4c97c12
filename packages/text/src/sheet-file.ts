import { type Data, MAX_DEPTH } from '@atomsheet/core/common';
import postcss, { type ChildNode, type Rule } from 'postcss';
import nested from 'postcss-nested';
import { fillTemplate } from './fill';
import { lineAndColumn, TextError, withPlace } from './position';
import { offsetOf, parseText, readAtRule, readNodes, withoutLineComments } from './read';
import type { Statement, Template } from './template';

/** What a `.sheet.css` file says. */
export interface SheetFile {
  readonly elements: Readonly<Record<string, Data>>;
  /** The module that exports the `createComponentStyles` to use. */
  readonly system: string | undefined;
  readonly name: string | undefined;
}

const NAME = '[\\w\\x80-\\uffff-]+';
const CLASS = /* @__PURE__ */ new RegExp(`"[^"]*"|'[^']*'|\\.(${NAME})`, 'g');

/** Stands for the top-level class while its nesting is written out. */
const OWNER = '\ue002';

/** A rule for an element, in the conditions around it. */
interface Piece {
  readonly element: string;
  readonly write: (elements: ReadonlySet<string>) => Template;
}

/** Splits a top-level rule by the first class of each selector, and writes out its nesting. */
function flatten(rule: Rule): (readonly [owner: string, nodes: ChildNode[]])[] {
  // This finds mistakes while they are still nested as they were written.
  readNodes(rule.nodes);
  const bubble: string[] = [];
  rule.walkAtRules(({ name }) => void (name.toLowerCase() !== 'defaults' && bubble.push(name)));

  return rule.selectors.map((selector) => {
    const owner = new RegExp(`^\\.(${NAME})`).exec(selector)?.[1];
    if (!owner) {
      throw new TextError(
        `"${selector}" starts with no class. Nest it in an element, or use createThemeStyles().`,
        offsetOf(rule),
      );
    }
    const root = postcss
      .root()
      .append(rule.clone({ selector: OWNER + selector.slice(owner.length + 1) }));
    // An empty rule still names an element, and a bubbled at-rule must not take these along.
    root.walkAtRules(/^(?:defaults|class)$/i, (node) => {
      node.replaceWith(
        postcss.decl({ prop: OWNER, value: JSON.stringify(readAtRule(node, () => [])) }),
      );
    });
    const flat = postcss(nested({ bubble, preserveEmpty: true }))
      .process(root, { from: undefined })
      .sync();
    return [owner, flat.root.nodes] as const;
  });
}

function piecesOf(nodes: readonly ChildNode[], owner: string | undefined, depth = 0): Piece[] {
  return nodes.flatMap((node): Piece[] => {
    if (depth > MAX_DEPTH) throw new TextError(`Nest at most ${MAX_DEPTH} deep.`, offsetOf(node));
    if (node.type === 'comment') return [];
    if (node.type === 'decl')
      throw new TextError('Put this declaration in a class.', offsetOf(node));
    if (node.type === 'atrule') {
      readAtRule(node, () => []);
      if (/^(?:defaults|class)$/i.test(node.name))
        throw new TextError('Put this in a class.', offsetOf(node));
      return piecesOf(node.nodes ?? [], owner, depth + 1).map(({ element, write }) => ({
        element,
        write: (elements) => [readAtRule(node, () => write(elements))],
      }));
    }
    if (!owner) return flatten(node).flatMap(([name, flat]) => piecesOf(flat, name, depth + 1));

    const body = node.nodes.flatMap((each): Template =>
      each.type === 'decl' && each.prop === OWNER
        ? [JSON.parse(each.value) as Statement]
        : readNodes([each]),
    );
    return node.selectors.map((selector) => {
      // `&_block` in `.button` is the element `button_block`.
      const [own = OWNER] = new RegExp(`${OWNER}[\\w\\x80-\\udfff-]*`).exec(selector) ?? [];
      const write = (elements: ReadonlySet<string>): Template => {
        const key = selector
          .replace(new RegExp(`${OWNER}([\\w\\x80-\\udfff-]*)`, 'g'), (match, suffix: string) =>
            match === own ? '&' : `.${owner}${suffix}`,
          )
          .replace(CLASS, (match, name?: string) =>
            name && elements.has(name) ? `$${name}` : match,
          );
        return key === '&' ? body : body.length ? [[key, body]] : [];
      };
      return { element: owner + own.slice(1), write };
    });
  });
}

function read(text: string): SheetFile {
  const settings = new Map<string, string>();
  const nodes = parseText(withoutLineComments(text)).nodes.filter((node) => {
    if (node.type !== 'atrule' || node.nodes || !/^(?:system|name|charset)$/i.test(node.name))
      return true;
    settings.set(node.name.toLowerCase(), node.params.replace(/^(["'])(.*)\1$/, '$2'));
    return false;
  });

  const pieces = piecesOf(nodes, undefined);
  const templates = new Map(pieces.map(({ element }): [string, Statement[]] => [element, []]));
  const names = new Set(templates.keys());
  for (const { element, write } of pieces) templates.get(element)!.push(...write(names));
  return {
    elements: Object.fromEntries(
      [...templates].map(([name, template]) => [name, fillTemplate(template)]),
    ),
    system: settings.get('system'),
    name: settings.get('name'),
  };
}

/** Reads a `.sheet.css` file, in which each top-level class is an element. */
export function readSheetFile(text: string, file: string): SheetFile {
  return withPlace(
    (offset) => `${file}:${lineAndColumn(text, offset)}`,
    () => read(text),
  );
}
