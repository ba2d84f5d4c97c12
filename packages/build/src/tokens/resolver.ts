import fs from 'node:fs';
import path from 'node:path';
import { suggest } from '@atomsheet/core/common';
import { shortPath } from '../files';
import { keysOfPointer } from './aliases';
import { isObject, type Json, type JsonObject, objectAt, readJson } from './json';
import { always, type Choice } from './modes';
import { fail, type Report, show } from './report';
import type { Source } from './tree';

export function isResolver(document: JsonObject): boolean {
  const isDraft = Array.isArray(document.sets) || Array.isArray(document.modifiers);
  return isDraft || 'resolutionOrder' in document;
}

/** The sets and modifiers of a resolver file, in its order. `read` gathers the files it names. */
export function readResolver(
  start: string,
  root: string,
  report: Report,
  read: Set<string>,
): Choice[] {
  const documents = new Map<string, Json>();
  function load(file: string): Json {
    if (!documents.has(file)) documents.set(file, readJson(file, root));
    read.add(file);
    return documents.get(file)!;
  }

  interface Found {
    readonly file: string;
    readonly node: JsonObject;
    readonly trail: readonly string[];
  }

  /** Follows a `$ref`. The keys beside it replace those of its target. */
  function follow(item: Json | undefined, { file, trail }: Omit<Found, 'node'>): Found {
    const name = shortPath(file, root);
    if (!isObject(item)) fail(name, `Expected an object or { "$ref": … }, not ${show(item)}.`);
    const { $ref, ...own } = item;
    if (typeof $ref !== 'string') return { file, node: item, trail };
    if (/^(?:[a-z][\w+.-]+:|\/\/)/i.test($ref))
      fail(name, `${show($ref)} is a URL. Save the file, and refer to it by its path.`);

    const [relative = '', pointer = ''] = $ref.split('#');
    const spellings = [relative, keysOfPointer(`#/${relative}`).join('/')];
    const target = relative
      ? spellings.map((each) => path.resolve(file, '..', each)).find((each) => fs.existsSync(each))
      : file;
    if (!target) fail(name, `${show($ref)} names no file. Paths start from this file's folder.`);
    const id = `${shortPath(target, root)}#${pointer}`;
    if (trail.includes(id)) fail(name, `References form a cycle: ${[...trail, id].join(' → ')}.`);
    const node = keysOfPointer(`#${pointer}`).reduce<Json | undefined>(
      (outer, key) => objectAt(outer)[key],
      load(target),
    );
    if (node === undefined) fail(name, `${show($ref)} names nothing. Check its spelling.`);
    const found = follow(node, { file: target, trail: [...trail, id] });
    return { ...found, node: { ...found.node, ...own } };
  }

  function sourcesOf(list: Json | undefined, from: Found): Source[] {
    if (!Array.isArray(list))
      fail(shortPath(from.file, root), `Expected a list of sources, not ${show(list)}.`);
    return list.flatMap((item) => {
      const found = follow(item, from);
      const { node, file } = found;
      if (isObject(node.contexts) && Object.values(node.contexts).some(Array.isArray))
        fail(shortPath(file, root), `${show(item)} is a modifier. List it in "resolutionOrder".`);
      return Array.isArray(node.sources)
        ? sourcesOf(node.sources, found)
        : { file: shortPath(file, root), tree: node };
    });
  }

  const name = shortPath(start, root);
  const document = objectAt(load(start));
  const order = document.resolutionOrder;
  if (!Array.isArray(order))
    fail(name, 'A resolver lists its sets and modifiers in "resolutionOrder", as of 2025.10.');

  const text = JSON.stringify(document);
  for (const kind of ['sets', 'modifiers']) {
    for (const key of Object.keys(objectAt(document, kind))) {
      if (/^[\w-]+$/.test(key) && !text.includes(`#/${kind}/${key}"`))
        report.warn({ file: name, path: [kind, key] }, 'Nothing refers to it, so it is left out.');
    }
  }

  return order.map((item) => {
    const found = follow(item, { file: start, trail: [] });
    const { contexts, sources, default: chosen } = found.node;
    if (contexts === undefined) return always(sourcesOf(sources, found));
    const names = Object.keys(objectAt(contexts));
    if (!names.length) fail(name, `The modifier ${show(item)} has no contexts. Give it some.`);
    const first = String(chosen ?? names[0]);
    if (!names.includes(first))
      fail(name, `The default "${first}" is no context of its modifier. ${suggest(first, names)}`);
    return new Map(
      [...new Set([first, ...names])].map((key) => [
        key,
        sourcesOf(objectAt(contexts)[key], found),
      ]),
    );
  });
}
