import fs from 'node:fs';
import { isData } from '@atomsheet/core/common';
import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';
import { readText, shortPath } from '../files';
import { fail } from './report';

export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isObject(value: unknown): value is JsonObject {
  return isData(value);
}

/** The object at some keys, or an empty one. */
export function objectAt(value: Json | undefined, ...keys: string[]): JsonObject {
  const found = keys.reduce((each, key) => (isObject(each) ? each[key] : undefined), value);
  return isObject(found) ? found : {};
}

/** An object inherits no key, since a token may be called `constructor`, but can be shown as text. */
const BLANK: object = Object.assign(Object.create(null), { [Symbol.toPrimitive]: () => '{…}' });

function dataOf(node: Node, name: string): Json {
  const refuse = (at: Node, message: string): never =>
    fail(`${name}:${at.loc!.start.line}:${at.loc!.start.column + 1}`, message);
  switch (node.type) {
    case 'StringLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NumericLiteral':
      return Number.isFinite(node.value) ? node.value : refuse(node, 'This number is too large.');
    case 'NullLiteral':
      return null;
    case 'ArrayExpression':
      return node.elements.map((each) =>
        each ? dataOf(each, name) : refuse(node, 'This list has a gap. Remove a comma.'),
      );
    case 'ObjectExpression': {
      const object: JsonObject = Object.create(BLANK);
      for (const each of node.properties) {
        if (each.type !== 'ObjectProperty' || each.computed) return refuse(each, 'Write JSON.');
        const key = each.key.type === 'Identifier' ? each.key.name : String(dataOf(each.key, name));
        if (key in object) refuse(each, `The key "${key}" is written twice. Keep one.`);
        object[key] = dataOf(each.value, name);
      }
      return object;
    }
    case 'UnaryExpression':
      if (node.operator === '-' && node.argument.type === 'NumericLiteral')
        return -Number(dataOf(node.argument, name));
  }
  return refuse(node, 'This is no JSON value. Put text in quotes.');
}

/** Reads JSON, also with the comments, bare keys and trailing commas of JSON5. Nothing is run. */
export function readJson(file: string, root: string): Json {
  const name = shortPath(file, root);
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fail(name, 'There is no such file.');
  const text = readText(file, name);
  if (!text.trim()) fail(name, 'The file is empty. Export it again.');
  let node: Node;
  try {
    node = parseExpression(text, { attachComment: false });
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const place = loc ? `${name}:${loc.line}:${loc.column + 1}` : name;
    fail(place, `This is not JSON. ${message.replace(/\.? \(\d+:\d+\)$/, '')}.`);
  }
  return dataOf(node, name);
}
