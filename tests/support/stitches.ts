/** The CSS of the Stitches entry, less the rules that mark its ranks. */
export const withoutMarkers = (css) =>
  css
    .split('\n')
    .filter((line) => !line.startsWith('--atomsheet{'))
    .join('\n');
