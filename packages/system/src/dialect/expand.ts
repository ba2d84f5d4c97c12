import {
  type Data,
  DEV,
  entriesOf,
  type Entry,
  type Path,
  refuse,
  suggest,
} from '@atomsheet/core/common';
import { type Expand, expectData, propertyName, variableName } from '@atomsheet/core/parser';
import { checkLength, print, readTokens } from '@atomsheet/core/syntax';
import type { Settings } from '../settings';
import { directAnimations } from '../tokens/animations';
import { replaceReferences, variableOf } from '../tokens/references';
import { scalesOf } from '../tokens/scales';
import { isScheme } from '../tokens/table';
import { isBlock, isStringLike } from './values';

/** The keys of a block that start with `@` and are one word. Any other such key names a condition. */
const PLAIN_KEYS =
  /^@(?:media|supports|container|selectors|starting-style|layer|scope|variants|defaults|class)$/i;

/** The sheet has read these before any util runs. */
const ELEMENT_KEYS = /^@(?:variants|defaults|class)$/;

/** The key that stands for a scheme in a block, or `false` where that block is off. */
export type ReadScheme = (scheme: string) => string | false;

/** Rewrites a system's utils, named conditions, tokens and animations into plain sheet syntax. */
export function createExpand(settings: Settings, isRtl: boolean, readScheme?: ReadScheme): Expand {
  const { tokens, prefix, conditions, utils } = settings;
  const mirror = isRtl ? settings.flip : undefined;

  function expandDeclaration(key: string, input: unknown, path: Path): Entry {
    const isLocal = key.startsWith('$$');
    const property = isLocal
      ? variableOf(prefix, { scale: undefined, name: key.slice(2) })
      : propertyName(key);
    const scope = { tokens, scales: scalesOf(property), path: [...path, key] };
    let target = property;

    const items = [input].flat();
    // Fallbacks share one property, so they are mirrored together or not at all.
    const isKept = (item: unknown): boolean => typeof item === 'string' && item.includes('@noflip');
    const flip = items.length > 1 && items.some(isKept) ? undefined : mirror;

    const values = items.map((item) => {
      const value = isStringLike(item) ? String(item) : item;
      if (typeof value !== 'string') {
        if (!flip || !Number.isFinite(value)) return value;
        const [name, text] = flip(property, String(value));
        target = name;
        return Number.isFinite(Number(text)) ? Number(text) : value;
      }
      checkLength(value.length, 'value', value, scope.path);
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
      if (open.includes(key)) refuse('key', key, path, DEV && 'Fallbacks have no fallbacks.');
      return [
        [key, Object.fromEntries(expand(expectData(value, [...path, key]), path, [...open, key]))],
      ];
    }
    if (open.length && ELEMENT_KEYS.test(key)) {
      refuse('key', key, [...path, ...open], DEV && 'A util cannot give it. Use a mixin.');
    }
    if (key[0] === '@') {
      const word = print(readTokens(key, 'query', path));
      const name = word.slice(1);
      const condition = conditions.get(name) ?? (isScheme(name) ? readScheme?.(name) : undefined);
      if (condition === false) return [];
      if (!condition && /^@[\w-]+$/.test(word) && !PLAIN_KEYS.test(word)) {
        const known = [...conditions.keys(), 'dark', 'light', 'media', 'supports', 'container'];
        refuse(
          'condition',
          key,
          path,
          DEV
            ? suggest(
                key,
                known.map((each) => `@${each}`),
              )
            : 'Add it to the media of createSystem().',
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
