import { entriesOf } from '../data';
import { DEV } from '../development';
import { type Path, refuse } from '../error';
import { hash } from '../hash';
import { type Expand, expectData, parseBlock } from '../parser/block';
import type { Declaration } from '../parser/model';
import { createScope } from '../parser/scope';
import { type Animation, registerAnimation } from './animations';
import { createExpand } from './dialect';
import type { Settings } from './settings';

/** Parses a block that belongs to no element. Its keys are whole selectors. */
export function parseUnscoped(block: unknown, path: Path, expand?: Expand): Declaration[] {
  const markerOf = (name: string, place: Path): never =>
    refuse('element', name, place, DEV && 'Only a component sheet has elements.');
  return parseBlock(expectData(block, path), createScope([''], [], []), path, {
    markerOf,
    expand,
    count: 0,
  });
}

/** The text of a block that can hold only declarations. */
export function printFlat(block: unknown, path: Path, expand?: Expand): string {
  return parseUnscoped(block, path, expand)
    .map(({ conditions, selector: { lead, tail }, text }) =>
      conditions.length || lead || tail
        ? refuse('block', conditions[0] ?? lead + tail, path, DEV && 'Nothing can nest here.')
        : text,
    )
    .join(';');
}

/** The body of a `@keyframes` rule. */
export function printFrames(frames: unknown, path: Path, expand: Expand): string {
  return entriesOf(expectData(frames, path))
    .map(([offset, block]) => {
      if (
        !offset.split(',').every((part) => /^ *(?:from|to|(?:[a-z-]+ +)?-?[\d.]+%) *$/.test(part))
      ) {
        refuse('keyframe', offset, path, DEV && 'Use "from", "to" or a percentage.');
      }
      return `${offset}{${printFlat(block, [...path, offset], expand)}}`;
    })
    .join('');
}

interface KeyframesValue {
  readonly name: string;
  /** Held here, so that the name keeps its meaning while this object lives. */
  readonly animation: Animation;
  toString(): string;
  toJSON(): string;
}

export function createKeyframes(settings: Settings, frames: unknown): KeyframesValue {
  const [ltrBody, rtlBody] = [false, true].map((isRtl) =>
    printFrames(frames, ['keyframes()'], createExpand(settings, isRtl)),
  );
  const name = `kf-${hash(`${ltrBody}${rtlBody}`)}`;
  const ltr = { name, css: `@keyframes ${name}{${ltrBody}}` };
  const rtl =
    rtlBody === ltrBody ? ltr : { name: `${name}-rtl`, css: `@keyframes ${name}-rtl{${rtlBody}}` };

  const animation = registerAnimation({ ltr, rtl, needs: settings.rootRules });
  return { name, animation, toString: () => name, toJSON: () => name };
}
