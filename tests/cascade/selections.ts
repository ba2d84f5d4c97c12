// Seeded responsive selections, and what they come to at each width.
import { VARIANTS } from './vocabulary';

export const WIDTHS = [400, 800, 1300];

// Each condition with the widths at which it holds. A scene's container is half as wide as the page.
const NAMED = {
  md: ['(min-width: 700px)', [800, 1300]],
  lg: ['screen and (min-width: 1200px)', [1300]],
  slim: ['@container (max-width: 500px)', [400, 800]],
};
const LITERAL = {
  '@media (max-width: 500px), only screen and (min-width: 1000px)': [400, 1300],
  '@media not all and (min-width: 700px)': [400],
  '@media (700px < width < 900px) or (width < 1px)': [800],
  '@media print': [],
  '@container page (min-width: 1000px)': [1300],
  '@container not (min-width: 300px)': [400],
};

export const MEDIA = Object.fromEntries(
  Object.entries(NAMED).map(([name, [query]]) => [name, query]),
);

export function responsiveSelection(random) {
  const choice = (values) => {
    const value = () => random.pick([...values, ...values, null, undefined]);
    if (random.chance(0.4)) return value();
    const keys = random.shuffle(['initial', ...Object.keys({ ...NAMED, ...LITERAL })]);
    return Object.fromEntries(keys.slice(0, random.between(1, 4)).map((key) => [key, value()]));
  };
  return Object.fromEntries(Object.entries(VARIANTS).map(([name, all]) => [name, choice(all)]));
}

export function valueAt(width, choice) {
  if (!choice || typeof choice !== 'object') return choice;
  const matching = [
    ...Object.keys(NAMED).filter((name) => NAMED[name][1].includes(width)),
    ...Object.keys(choice).filter((key) => LITERAL[key]?.includes(width)),
  ];
  return choice[matching.findLast((key) => choice[key] !== undefined) ?? 'initial'];
}
