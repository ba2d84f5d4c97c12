import { DEV, entriesOf, hash, type Path, refuse } from '@atomsheet/core/common';
import type { SheetShape } from '@atomsheet/core/model';
import {
  type Block,
  type Checked,
  type CheckedBlock,
  type ElementContext,
  expectData,
  spend,
} from '@atomsheet/core/parser';
import { keywordOf, print, readTokens, splitList, type Token } from '@atomsheet/core/syntax';
import { createExpand } from '../dialect/expand';
import type { Hints, WordsOf } from '../dialect/words';
import type { Settings } from '../settings';
import { type Keyframes, keyframesOf, type KeyframesValue } from '../tokens/animations';
import { createContext, printFlat } from './unscoped';

/** `from`, `to` or a percentage, which may follow the name of a timeline's range. */
function isOffset(tokens: readonly Token[]): boolean {
  const [last, range, extra] = tokens.filter(({ type }) => type !== 'space').reverse();
  if (last?.type === 'ident') return !range && /^(?:from|to)$/.test(keywordOf(last));
  return (
    last?.type === 'number' &&
    /\d%$/.test(last.text) &&
    (!range || range.type === 'ident') &&
    !extra
  );
}

/** The body of a `@keyframes` rule. */
export function printFrames(frames: unknown, path: Path, context: ElementContext): string {
  return entriesOf(expectData(frames, path))
    .map(([key, block]) => {
      spend(context, 1, key.length, key, path);
      const offsets = readTokens(key, 'keyframe', path);
      if (!splitList(offsets).every(isOffset)) {
        refuse('keyframe', key, path, DEV && 'Use "from", "to" or a percentage.');
      }
      return `${print(offsets)}{${printFlat(block, [...path, key], context)}}`;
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

export function createKeyframes(settings: Settings, frames: unknown): KeyframesValue {
  const [ltrBody, rtlBody] = [false, true].map((isRtl) =>
    printFrames(frames, ['keyframes()'], createContext(createExpand(settings, isRtl))),
  );
  const name = `kf-${hash(`${ltrBody}${rtlBody}`)}`;
  const ltr = { name, css: `@keyframes ${name}{${ltrBody}}` };
  const rtl =
    rtlBody === ltrBody ? ltr : { name: `${name}-rtl`, css: `@keyframes ${name}-rtl{${rtlBody}}` };

  return keyframesOf({ ltr, rtl, needs: settings.rootRules });
}
