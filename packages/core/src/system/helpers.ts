import type { Data } from '../data';
import { DEV } from '../development';
import { refuse } from '../error';
import { suggest } from '../nearest';
import { expectData } from '../parser/block';
import { helpers } from '../sheet';
import { mergeBlocks } from './merge';
import type { ThemeState } from './theme';

const CONTROL_RESET = {
  appearance: 'none',
  margin: 0,
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};

const MIXINS = /* @__PURE__ */ new Map<string, Data>([
  [
    'visuallyHidden',
    {
      position: 'absolute',
      width: 1,
      height: 1,
      margin: -1,
      padding: 0,
      border: 0,
      overflow: 'hidden',
      clipPath: 'inset(50%)',
      whiteSpace: 'nowrap',
    },
  ],
  ['truncate', { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }],
  [
    'resetButton',
    /* @__PURE__ */ Object.assign({}, CONTROL_RESET, { textAlign: 'inherit', cursor: 'pointer' }),
  ],
  ['resetList', { margin: 0, padding: 0, listStyle: 'none' }],
  ['resetInput', /* @__PURE__ */ Object.assign({}, CONTROL_RESET, { borderRadius: 0 })],
]);

/** Styles, or a function of `css` that gives them. */
export type Factory = unknown;

/** Runs a factory under a theme, and tells whether it looked at that theme. */
export function evaluate(
  factory: Factory,
  theme: ThemeState,
): { source: unknown; isThemed: boolean } {
  if (typeof factory !== 'function') return { source: factory, isThemed: false };

  const { mixins, unit } = theme.settings;
  let isThemed = false;
  const read = <Value>(value: Value): Value => {
    isThemed = true;
    return value;
  };

  const source: unknown = factory({
    ...helpers,
    get tokens() {
      return read(theme.tokens);
    },
    get scheme() {
      return read(theme.scheme);
    },
    get contrast() {
      return read(theme.contrast);
    },
    unit: (...multiples: number[]): string =>
      multiples
        .map((multiple) =>
          Number.isFinite(multiple)
            ? Number((multiple * unit[0]).toFixed(4)) + unit[1]
            : refuse('multiple', multiple, ['css.unit()'], DEV && 'Use a finite number.'),
        )
        .join(' '),
    mixin(name: string, block: Data = {}): Data {
      const path = ['css.mixin()'];
      const mixin =
        mixins.get(name) ??
        MIXINS.get(name) ??
        refuse('mixin', name, path, DEV && suggest(name, [...mixins.keys(), ...MIXINS.keys()]));
      return mergeBlocks(expectData(mixin, [...path, name]), block, path);
    },
  });
  return { source, isThemed };
}
