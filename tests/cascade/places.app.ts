// Runs in the page: puts text in each place that takes some, and says what got out of its place.
import {
  AtomsheetError,
  createComponentStyles,
  createEngine,
  createSystem,
  createThemeSwitch,
  variables,
} from 'atomsheet';
import { flip } from 'atomsheet/rtl';
import { renderStyleTags } from 'atomsheet/server';

const PROBE = { '--probe': 'a' };
const TOKENS = { tokens: { probe: { a: 'a' } }, prefix: '' };

const plain =
  (box, selection = {}) =>
  (engine) =>
    engine.render(createComponentStyles(() => ({ box })))(selection, 'box');

const inSystem = (config, box, options) => (engine) =>
  engine.render(
    createSystem(config).createComponentStyles(() => ({ box })),
    options,
  )('box');

const global = (styles) => (engine) =>
  void createSystem()
    .createThemeStyles(() => styles)
    .apply(engine);

const animated = (frames) => (engine) =>
  inSystem({}, { '--probe': `${createSystem().keyframes(frames)}` })(engine);

const themed = (name, options) => (engine) =>
  engine.applyTheme(createSystem(TOKENS).createTheme(name, options));

/** For each place: the most rules that it is meant to give, and what renders some text there. */
const PLACES = {
  value: [1, (text) => plain({ '--probe': text })],
  'important value': [1, (text) => plain({ '--probe': [`${text} !important`, text] })],
  property: [1, (text) => plain({ [`--probe${text}`]: 'a' })],
  variable: [1, (text) => plain({ '@variables': { [`probe${text}`]: 'a' } })],
  selector: [4, (text) => plain({ [`&${text}`]: PROBE })],
  'selector before &': [4, (text) => plain({ [`&.a ${text}&`]: PROBE })],
  'parent selector': [16, (text) => plain({ [`& a${text}`]: { [`&${text}`]: PROBE } })],
  query: [2, (text) => plain({ [`@container ${text}`]: PROBE })],
  layer: [2, (text) => plain({ [`@layer ${text}`]: PROBE })],
  scope: [2, (text) => plain({ [`@scope (&${text}) to (${text})`]: PROBE })],
  'raw at-rule': [2, (text) => plain({ [`@raw @media${text}`]: PROBE })],
  'responsive key': [
    6,
    (text) =>
      plain(
        { '@variants': { 'on:true': PROBE } },
        { on: { initial: true, [`@media ${text}`]: false } },
      ),
  ],
  'value in a system': [2, (text) => inSystem(TOKENS, { '--probe': `$probe$a ${text}` })],
  'mirrored value': [
    1,
    (text) => inSystem({ flip }, { boxShadow: `1px ${text}` }, { direction: 'rtl' }),
  ],
  'local token': [1, (text) => inSystem({ prefix: 'probe' }, { [`$$${text}`]: 'a' })],
  token: [2, (text) => inSystem({ tokens: { probe: { a: text } }, prefix: '' }, PROBE)],
  'token name': [2, (text) => inSystem({ tokens: { probe: { [text]: 'a' } }, prefix: '' }, PROBE)],
  prefix: [2, (text) => inSystem({ ...TOKENS, prefix: `probe${text}` }, PROBE)],
  "system's layer": [3, (text) => inSystem({ layer: text }, PROBE)],
  'named condition': [2, (text) => inSystem({ media: { md: text } }, { '@md': PROBE })],
  "theme's token": [1, (text) => themed('a', { tokens: { probe: { a: text } } })],
  "theme's name": [1, (text) => themed(text)],
  "switch's theme": [
    3,
    (text) => (engine) =>
      engine.applyTheme(createThemeSwitch([createSystem(TOKENS).createTheme(text)])),
  ],
  'keyframe offset': [3, (text) => animated({ [`to${text}`]: PROBE })],
  'keyframe value': [3, (text) => animated({ to: { '--probe': text } })],
  'global selector': [16, (text) => global({ [`a${text}`]: { [`&${text}`]: PROBE } })],
  'global statement': [1, (text) => global({ '@raw @layer': `a${text}` })],
  import: [1, (text) => global({ '@import': [`url(data:,) ${text}`] })],
  'import path': [1, (text) => global({ '@import': [{ path: `data:,${text}`, media: text }] })],
  'font face': [1, (text) => global({ '@font-face': { [text]: { local: text, srcPaths: text } } })],
  'keyframes name': [2, (text) => global({ '@keyframes': { [text]: { to: PROBE } } })],
  'property syntax': [1, (text) => global({ '@property': { '--probe': { syntax: text } } })],
  'at-rule name': [1, (text) => global({ [`@counter-style a${text}`]: { symbols: text } })],
  'page margin': [2, (text) => global({ '@page': { [`@top-left${text}`]: PROBE } })],
  'inline variable': [
    1,
    (text) => () =>
      Object.assign(document.createElement('i'), {
        style: `--probe:${variables({ a: text })['--a']}`,
      }).style.order,
  ],
};

export const NAMES = Object.keys(PLACES);

function allRules(parent) {
  return [...parent.cssRules].flatMap((rule) => [rule, ...(rule.cssRules ? allRules(rule) : [])]);
}

function outcomeOf([mostRules, renderWith], text) {
  const engine = createEngine({ container: null });
  try {
    if (renderWith(text)(engine) === '7') return 'left its attribute';
  } catch (error) {
    if (error instanceof AtomsheetError) return 'refused';
    throw error;
  }
  plain({ zIndex: 42 })(engine);

  const tags = renderStyleTags(engine);
  const texts = ['div', 'svg', 'math'].map((tag) => {
    const { body } = new DOMParser().parseFromString(`<${tag}>${tags}</${tag}><p>`, 'text/html');
    const styles = [...body.querySelectorAll('style')];
    const hasOthers = body.querySelectorAll('*').length !== styles.length + 2;
    return hasOthers ? '' : styles.map((style) => style.textContent).join('\n');
  });
  if (texts.some((each) => each !== engine.toCss())) return 'was read as markup';

  const style = Object.assign(document.createElement('style'), { textContent: engine.toCss() });
  document.head.append(style);
  const rules = allRules(style.sheet);
  style.remove();
  if (rules.at(-1)?.style?.zIndex !== '42' || rules.pop().parentRule)
    return 'swallowed the next rule';
  if (rules.length > mostRules || rules.some((rule) => rule.style?.order)) return 'left its rule';
  return 'contained';
}

export function outcomesOf(name, texts) {
  return JSON.parse(texts).map((text) => outcomeOf(PLACES[name], text));
}
