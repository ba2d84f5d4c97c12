// Generated from @webref/css by `npm run generate`. Do not edit.

/** The stems that a stem also reaches, though their names do not show it. */
// prettier-ignore
export const LINKS: Readonly<Record<string, readonly string[]>> = {
  '-align-': ['-alignment-baseline-', '-baseline-shift-', '-baseline-source-'],
  '-app-region-': ['-window-drag-'],
  '-color-adjust-': ['-print-color-adjust-'],
  '-columns-': ['-count-', '-size-', '-wrap-'],
  '-flex-flow-': ['-flex-direction-', '-flex-wrap-'],
  '-font-': ['-line-size-'],
  '-font-stretch-': ['-font-size-'],
  '-grid-area-': ['-grid-column-', '-grid-row-'],
  '-line-clamp-': ['-continue-', '-ellipsis-', '-max-lines-'],
  '-overflow-wrap-': ['-word-wrap-'],
  '-text-spacing-': ['-text-autospace-'],
  '-timeline-trigger-range-': ['-timeline-trigger-activation-range-', '-timeline-trigger-active-range-'],
  '-white-space-': ['-text-wrap-mode-'],
};
