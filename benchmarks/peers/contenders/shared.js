// Each contender is a function from designs to the source of a module, which exports:
//   define(isDry)                 the styles of every design
//   classesFor(styles)            a function from a selection to a class string, with no hooks
//   componentFor(styles)          a component that takes `size` and `tone`
//   Root                          a component that takes `dark` and sets --colors-accent
//   respond(render, element)      a server's `{ html, css }`, from `renderToString`
const { QUERY } = require('../../work');

const ACCENTS = { light: '#0000ff', dark: '#00ffff' };

const list = (items, print = JSON.stringify) => `[${items.map((item) => print(item)).join(',\n')}]`;

/** A design as flat style objects, for peers that have no variants. */
function slotsOf({ base, hover, wide, size, tone, compound }, hoverKey = ':hover') {
  return { root: { ...base, [hoverKey]: hover, [QUERY]: wide }, ...size, ...tone, compound };
}

/** The arguments that pick a design's slots from `styles`. */
const PICKED =
  "styles.root, styles[size], styles[tone], size === 'lg' && tone === 'danger' && styles.compound";

module.exports = { ACCENTS, list, PICKED, slotsOf };
