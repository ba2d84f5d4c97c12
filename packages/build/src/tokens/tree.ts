import { isObject, type Json, type JsonObject, objectAt } from './json';
import { idOf, type Place, type Report, show } from './report';

/** A file of tokens, or a set inside one. */
export interface Source {
  readonly file: string;
  readonly tree: JsonObject;
  /** Which value to take from a token's `$extensions.mode`. */
  readonly mode?: string;
}

export interface Token extends Place {
  readonly value: Json;
  readonly type?: string | undefined;
  /** The type of the nearest group in its file that has one. */
  readonly groupType?: string | undefined;
  /** The token as it is written. */
  readonly node: JsonObject;
}

export interface Extension extends Place {
  readonly target: Json;
}

/** Some sources, merged. Each map's keys are paths, joined by dots. */
export interface Tree {
  readonly tokens: Map<string, Token>;
  readonly groupTypes: Map<string, string>;
  readonly extensions: Map<string, Extension>;
}

const NOTES = /^(?:type|description|comment)$/;

/** Before `$value` there was `value`, which can also be the name of a token or a group. */
function isOldToken({ value, type }: JsonObject): boolean {
  if (value === undefined) return false;
  if (!isObject(value)) return true;
  const holdsTokens = (node: Json | undefined): boolean =>
    isObject(node) &&
    ('$value' in node ||
      ('value' in node && !('unit' in node)) ||
      Object.values(node).some(holdsTokens));
  return typeof type === 'string' || !holdsTokens(value);
}

function readSource({ file, tree: top, mode }: Source, tree: Tree, report: Report): void {
  const own = new Set<string>();

  function visit(node: JsonObject, path: readonly string[], groupType?: string): void {
    const place = { file, path };
    const id = idOf(place);
    const keys = Object.keys(node).filter((key) => key[0] !== '$' || key === '$root');
    const isOld = !('$value' in node) && path.length > 0 && isOldToken(node);
    const written = node.$type ?? (isObject(node.type) ? undefined : node.type);
    const type = written === undefined || typeof written === 'string' ? written : show(written);
    const children = keys.filter((key) => isObject(node[key]));

    if (path.length && ('$value' in node || isOld)) {
      if (own.has(id)) report.error(place, 'Two tokens have this path. Rename one.');
      own.add(id);
      const modes = objectAt(node, '$extensions', 'mode');
      const value = (mode && modes[mode]) ?? (isOld ? node.value : node.$value) ?? null;
      tree.tokens.set(id, { ...place, value, type, groupType, node });
      for (const key of children) {
        const child = objectAt(node, key);
        if (isOld && /^(?:value|original|attributes)$/.test(key)) continue;
        if ('$value' in child || isOldToken(child)) visit(child, [...path, key], groupType);
        else report.warn(place, `"${key}" is no part of a token, and is left out.`);
      }
      return;
    }

    const target = node.$extends ?? node.$ref;
    if (target !== undefined) tree.extensions.set(id, { ...place, target });
    if (type) tree.groupTypes.set(id, type);
    for (const key of Object.keys(node)) {
      const child = node[key];
      const inner = { file, path: [...path, key] };
      if (isObject(child) && (children.includes(key) || '$value' in child)) {
        visit(child, inner.path, type ?? groupType);
      } else if (keys.includes(key) && !NOTES.test(key)) {
        report.warn(inner, `${show(child)} is left out. A token is an object with a "$value".`);
      }
    }
    if (node.$type && !keys.length && target === undefined)
      report.warn(place, 'It has a type but no "$value", and is left out.');
  }
  visit(top, []);
}

/** Merges sources. A later token replaces an earlier one whole. */
export function readTree(sources: readonly Source[], report: Report): Tree {
  const tree: Tree = { tokens: new Map(), groupTypes: new Map(), extensions: new Map() };
  for (const source of sources) readSource(source, tree, report);
  return tree;
}
