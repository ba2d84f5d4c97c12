/** Marks the link to the CSS file, so that the runtime puts its global styles before it. */
export const FILE_ATTRIBUTE = 'data-atomsheet-file';
