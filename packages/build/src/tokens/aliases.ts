import { suggest } from '@atomsheet/core/common';
import { isObject, type Json, objectAt } from './json';
import { idOf, type Report, show, TokenError } from './report';
import type { Extension, Token, Tree } from './tree';

export const ALIAS = /\{([^{}]+)\}/g;

/** A system takes no longer chain of references. */
export const MAX_CHAIN = 250;

/** The keys of a JSON pointer, after any file name. */
export function keysOfPointer(pointer: string): string[] {
  const fragment = pointer.slice(pointer.indexOf('#') + 1);
  const decoded = fragment.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
  return (decoded ? decoded.replace(/^\//, '').split('/') : []).map((key) =>
    key.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

/** The keys that a value names, if all of it is one alias. */
function keysOfAlias(value: Json | undefined): string[] | undefined {
  if (isObject(value) && typeof value.$ref === 'string') return keysOfPointer(value.$ref);
  if (typeof value !== 'string') return;
  return /^\{([^{}]+)\}$/.exec(value.trim())?.[1]!.split('.');
}

/** A token, or a part of its value. */
export interface Target {
  readonly token: Token;
  readonly part: readonly string[];
}

/** What a value refers to, if all of it is one alias. */
export function targetOf(value: Json | undefined, { tokens }: Tree): Target | undefined {
  const keys = keysOfAlias(value);
  if (!keys) return;
  for (let end = keys.length; end > 0; end--) {
    const token = tokens.get(keys.slice(0, end).join('.'));
    const isValue = /^\$?value$/.test(keys[end] ?? '');
    const part = keys.slice(isValue ? end + 1 : end);
    if (token && (!part.length || isValue || typeof token.value === 'object'))
      return { token, part };
  }
  const id = keys.join('.');
  const member = [...tokens.keys()].find((each) => each.startsWith(`${id}.`));
  const near = [...tokens.keys()]
    .filter(
      (each) => each.startsWith(id.slice(0, Math.max(id.length >> 1, 1))) || each.endsWith(id),
    )
    .slice(0, 200);
  const fix = member
    ? `It is a group. Name a token, such as {${member}}.`
    : `Give the file that has it too.${near.length ? ` ${suggest(id, near)}` : ''}`;
  throw new TokenError(`The alias ${show(value)} names no token. ${fix}`);
}

/** The value at the end of some aliases. */
export function literalOf(value: Json | undefined, tree: Tree, trail: string[] = []): Json {
  const target = targetOf(value, tree);
  if (!target) return value ?? null;
  const id = [idOf(target.token), ...target.part].join('.');
  if (trail.includes(id) || trail.length > MAX_CHAIN) refuseCycle([...trail, id]);
  const follow = (each: Json | undefined): Json => literalOf(each, tree, [...trail, id]);
  return target.part.reduce((outer, key) => {
    const inner = Array.isArray(outer) ? outer[Number(key)] : objectAt(outer)[key];
    if (inner === undefined)
      throw new TokenError(`The alias ${show(value)} names nothing: there is no "${key}".`);
    return follow(inner);
  }, follow(target.token.value));
}

export function refuseCycle(trail: readonly string[]): never {
  const start = trail.indexOf(trail.at(-1)!);
  throw new TokenError(
    start < trail.length - 1
      ? `The aliases form a cycle: ${trail.slice(start).join(' → ')}. Give one a value of its own.`
      : `It starts a chain of over ${MAX_CHAIN} aliases. Shorten that.`,
  );
}

const isWithin = (id: string, group: string): boolean => id === group || id.startsWith(`${group}.`);

/** Gives each group what it inherits, as aliases. A `$ref` to a token is an alias itself. */
export function applyExtensions(tree: Tree, report: Report): void {
  const { tokens, groupTypes, extensions } = tree;
  const done = new Set<Extension>();

  function apply(extension: Extension, trail: readonly string[]): void {
    if (done.has(extension)) return;
    const { file, path, target } = extension;
    const id = idOf(extension);
    const keys = keysOfAlias(target) ?? keysOfAlias({ $ref: target }) ?? [];
    const from = keys.join('.');
    if (trail.includes(id)) refuseCycle([...trail, id]);
    if (isWithin(id, from)) refuseCycle([id, from, id]);
    for (const [other, each] of extensions) {
      const isNeeded = isWithin(other, from) || isWithin(from, other) || isWithin(other, id);
      if (isNeeded && !isWithin(id, other)) apply(each, [...trail, id]);
    }
    done.add(extension);

    const members = [...tokens].filter(([each]) => each.startsWith(`${from}.`));
    if (!members.length) {
      const type = groupTypes.get(id);
      tokens.set(id, { file, path, type, value: `{${from}}`, node: {} });
    }
    for (const [each, token] of members) {
      const inherited = [...path, ...token.path.slice(keys.length)];
      if (!tokens.has(inherited.join('.')))
        tokens.set(inherited.join('.'), { file, path: inherited, value: `{${each}}`, node: {} });
    }
    for (const [group, type] of [...groupTypes]) {
      const heir = id + group.slice(from.length);
      if (isWithin(group, from) && !groupTypes.has(heir)) groupTypes.set(heir, type);
    }
  }
  for (const each of extensions.values()) report.attempt(each, () => apply(each, []));
}

/** Figma writes an alias to another collection as a value, and names the variable beside it. */
export function restoreFigmaAliases({ tokens }: Tree, report: Report): void {
  for (const [id, token] of tokens) {
    const name = objectAt(token.node, '$extensions', 'com.figma.aliasData').targetVariableName;
    if (typeof name !== 'string') continue;
    const path = name.replaceAll('/', '.');
    const target = [path, `${path}.$root`, name].find((each) => each !== id && tokens.has(each));
    if (target) tokens.set(id, { ...token, value: `{${target}}` });
    else report.warn(token, `No file has the variable "${name}", so its exported value is used.`);
  }
}
