import type { Data } from '@atomsheet/core/common';

const CONTROL_RESET = {
  appearance: 'none',
  margin: 0,
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};

/** The mixins that every system has. */
export const MIXINS = /* @__PURE__ */ new Map<string, Data>([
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
