import {
  type Data,
  DEV,
  entriesOf,
  type Entry,
  type Path,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import { type Expand, expectData, hyphenate, variableName } from '@atomsheet/core/parser';
import type { Settings } from '../settings';
import { replaceReferences, variableOf } from '../tokens/references';
import { scalesOf } from '../tokens/scales';
import { directAnimations } from './animations';
import { isBlock, isStringLike } from './values';

const AT_RULE =
  /^@(?:(?:media|supports|container)\b|(?:selectors|starting-style|variants|defaults|class)$)/;

/** Rewrites a system's utils, named conditions, tokens and animations into plain sheet syntax. */
export function createExpand(settings: Settings, isRtl: boolean): Expand {
  const { tokens, prefix, conditions, utils } = settings;
  const flip = isRtl ? settings.flip : undefined;

  function expandDeclaration(key: string, input: unknown, path: Path): Entry {
    const isLocal = key.startsWith('$$');
    const property = isLocal
      ? variableOf(prefix, { scale: undefined, name: key.slice(2) })
      : key.startsWith('--')
        ? key
        : hyphenate(key);
    const scope = { tokens, scales: scalesOf(property), path: [...path, key] };
    let target = property;

    const values = [input].flat().map((item) => {
      const value = isStringLike(item) ? String(item) : item;
      if (typeof value !== 'string') {
        if (flip && typeof value === 'number') [target] = flip(property, String(value));
        return value;
      }
      let text = replaceReferences(value, scope, (token) => `var(${variableOf(prefix, token)})`);
      if (flip) [target, text] = flip(property, text);
      return directAnimations(text, isRtl, scope.path);
    });
    return [
      target === property && !isLocal ? key : target,
      Array.isArray(input) ? values : values[0],
    ];
  }

  function expandEntry([key, value]: Entry, path: Path, open: readonly string[]): readonly Entry[] {
    const util = utils.get(key);
    // Inside a util, its own name is the CSS property.
    if (util && !open.includes(key)) {
      if (typeof util !== 'function') {
        refuse('util', key, path, DEV && 'Define it as a function that returns a block.');
      }
      return expand(expectData(util(value) || {}, [...path, key]), path, [...open, key]);
    }
    if (key === '@variables') {
      const group = entriesOf(expectData(value, [...path, key]));
      return group.map(([name, item]) => expandDeclaration(variableName(name), item, path));
    }
    if (key === '@fallbacks') {
      return [[key, Object.fromEntries(expand(expectData(value, [...path, key]), path, open))]];
    }
    if (key[0] === '@') {
      const condition = conditions.get(key.slice(1).trim());
      if (!condition && !AT_RULE.test(key.trim())) {
        const known = [...conditions.keys(), 'media', 'supports', 'container'];
        refuse(
          'condition',
          key,
          path,
          DEV &&
            suggest(
              key,
              known.map((name) => `@${name}`),
            ),
        );
      }
      return [[condition ?? key, value]];
    }
    return [isBlock(value) ? [key, value] : expandDeclaration(key, value, path)];
  }

  function expand(block: Data, path: Path, open: readonly string[] = []): readonly Entry[] {
    return entriesOf(block).flatMap((entry) => expandEntry(entry, path, open));
  }

  return expand;
}
