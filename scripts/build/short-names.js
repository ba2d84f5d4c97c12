/**
 * Internal property names that the build shortens, since a user's minifier cannot. None may be a
 * name in the public API, the DOM or a dependency, or be spelt as a string. Add new ones at the end,
 * so that two copies of the package agree on the rest.
 */
const NAMES = `
  declaration declarations conditions condition specificity footprint isImportant isNegated terms
  blocks classes markerOf physical logical stems reach namedConditions byValue byCondition classesOf
  elementOf level needs tail isThemed expand globals box variant defaults label selectors sources store rules result
  selector list text property stem select commit stamp block
`
  .trim()
  .split(/\s+/);

const LETTERS = 'tenrilsoaucfpdhmgxvwbykjqzTENRILSOAUCFPDHMGXVWBYKJQZ';

/** The options that make esbuild rename them, alike in every module. */
const shortNames = {
  mangleProps: new RegExp(`^(?:${NAMES.join('|')})$`),
  mangleCache: Object.fromEntries(NAMES.map((name, index) => [name, LETTERS[index]])),
};

module.exports = { shortNames };
