import { DEV, entriesOf, hash, type Path, refuse } from '@atomsheet/core/common';
import type { SheetShape } from '@atomsheet/core/model';
import {
  type Block,
  type Checked,
  type CheckedBlock,
  type Expand,
  expectData,
} from '@atomsheet/core/parser';
import { type Animation, type Keyframes, registerAnimation } from '../dialect/animations';
import { createExpand } from '../dialect/expand';
import type { Hints, WordsOf } from '../dialect/words';
import type { Settings } from '../settings';
import { printFlat } from './unscoped';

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

export type Frames<Config> = Record<string, Block<WordsOf<Config>> | undefined>;

export interface CreateKeyframes<in out Config> {
  <Steps extends Hints<Config>>(
    frames: Checked<
      Steps,
      { [Step in keyof Steps]: CheckedBlock<Steps[Step], SheetShape, WordsOf<Config>, 'nested'> }
    >,
  ): Keyframes;
}

interface KeyframesValue extends Keyframes {
  /** Held here, so that the name keeps its meaning while this object lives. */
  readonly animation: Animation;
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
