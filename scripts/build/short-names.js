/**
 * Internal property names that the build shortens, since a user's minifier cannot. None may be a
 * name in the public API, the DOM or a dependency, or be spelt as a string. Add new ones at the end,
 * so that two copies of the package agree on the rest.
 */
const NAMES = `
  declaration declarations conditions text list selector specificity level terms blocks classes
  rules trail footprint isImportant defaults stems physical logical stamp byChoice branches reach
  tail selectors sources declared nested count mask markerOf box tidy select isNegated condition
  stem block commit elementOf needs spell result expand store globals isThemed memo variantNames lead slot atom sibling
`
  .trim()
  .split(/\s+/);

const LETTERS = 'tenrilsoaucfpdhmgxvwbykjqzTENRILSOAUCFPDHMGXVWBYKJQZ_$';

/** The options that make esbuild rename them, alike in every module. */
const shortNames = {
  mangleProps: new RegExp(`^(?:${NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(NAMES.map((name, index) => [name, LETTERS[index]])),
};

module.exports = { shortNames };
