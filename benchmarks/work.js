// The components that the benchmarks style: ten base declarations, a hover, a media query, two
// variants of three values, and a compound. As in a design system, most values come from scales.
const SIZES = ['sm', 'md', 'lg'];
const TONES = ['neutral', 'brand', 'danger'];
const QUERY = '@media (min-width: 700px)';

const colour = (seed) => `#${((seed * 2654435761) % 0x1000000).toString(16).padStart(6, '0')}`;

/** One component as plain data, with only longhands, since some peers take nothing else. */
function designFor(index) {
  const step = (offset, count) => `${2 + ((index * 7 + offset * 3) % count) * 2}px`;
  const shade = (offset) => colour(1 + ((index * 5 + offset) % 48));
  const byName = (names, style) => Object.fromEntries(names.map((name, at) => [name, style(at)]));
  return {
    base: {
      display: ['flex', 'inline-flex', 'grid'][index % 3],
      alignItems: ['center', 'start'][index % 2],
      paddingTop: step(0, 8),
      paddingLeft: step(1, 12),
      marginBottom: step(2, 6),
      minWidth: `${40 + index}px`,
      color: shade(0),
      backgroundColor: shade(1),
      fontWeight: 400 + (index % 2) * 100,
      outlineColor: 'var(--colors-accent)',
    },
    hover: { opacity: 0.8 + (index % 2) / 10 },
    wide: { marginTop: step(3, 10) },
    size: byName(SIZES, (at) => ({
      fontSize: `${12 + at * 2 + (index % 4)}px`,
      height: `${24 + at * 8}px`,
    })),
    tone: byName(TONES, (at) => ({ color: shade(2 + at), backgroundColor: shade(5 + at) })),
    compound: { fontWeight: 700 },
  };
}

/** The same component with shorthands, which longhands follow and which follow longhands. */
function shorthandDesignFor(index) {
  const { base, size, tone, ...rest } = designFor(index);
  const { paddingTop, paddingLeft, marginBottom, backgroundColor, ...others } = base;
  return {
    ...rest,
    base: {
      ...others,
      padding: paddingTop,
      paddingLeft,
      margin: `0 0 ${marginBottom}`,
      border: `1px solid ${base.color}`,
      background: backgroundColor,
    },
    size: { ...size, lg: { ...size.lg, padding: '12px 20px' } },
    tone: { ...tone, danger: { ...tone.danger, borderTopColor: tone.danger.color } },
  };
}

/** What a parent puts on top of such a component. Each declaration contends with one of its own. */
const PARENT = {
  paddingTop: '1px',
  border: '2px dashed #888888',
  background: '#fafafa',
  color: '#222222',
};

/** A design as a native block. The compound is for `size: lg` with `tone: danger`. */
function blockOf({ base, hover, wide, size, tone, compound }) {
  const keyed = (name, values) =>
    Object.entries(values).map(([value, style]) => [`${name}:${value}`, style]);
  const variants = [
    ...keyed('size', size),
    ...keyed('tone', tone),
    ['size:lg + tone:danger', compound],
  ];
  return { ...base, ':hover': hover, [QUERY]: wide, '@variants': Object.fromEntries(variants) };
}

module.exports = { blockOf, designFor, PARENT, QUERY, shorthandDesignFor, SIZES, TONES };
