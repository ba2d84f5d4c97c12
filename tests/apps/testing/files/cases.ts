// Runs in Chromium and in each simulated DOM. A case fills the body, and reads computed values.
import { createEngine, createSystem, createThemeSwitch } from 'atomsheet';

const OPTIONS = {
  tokens: {
    space: { 1: 4, 2: 8, 4: 16, gutter: '$4', back: '-$2' },
    colors: { brand: 'rgb(0, 0, 255)', link: '$brand' },
  },
  media: { md: '(min-width: 700px)', lg: '(60em <= width < 2000px)' },
};

const SIDES = ['top', 'right', 'bottom', 'left'];
const PADDING = SIDES.map((side) => `padding-${side}`);

/** Adds an element with a class to another, and gives it. */
function add(className, parent = document.body, tag = 'div') {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  return element;
}

function addCss(css) {
  add('', document.head, 'style').textContent = css;
}

function read(element, ...properties) {
  const style = getComputedStyle(element);
  return properties.map((property) => style.getPropertyValue(property)).join(' ');
}

function setUp(options = {}) {
  const system = createSystem({ prefix: 'ds', ...OPTIONS, ...options });
  const engine = createEngine();
  const cxOf = (block) => engine.render(system.createComponentStyles(() => ({ box: block })));
  return { ...system, engine, cxOf, classOf: (block) => cxOf(block)('box') };
}

function themes(options) {
  const { classOf, createTheme, engine } = setUp(options);
  const box = classOf({ padding: '$gutter', color: '$link' });
  const tight = createTheme('tight', {
    tokens: { space: { 4: 2 }, colors: { brand: 'rgb(255, 0, 0)' } },
  });
  const outer = add(engine.applyTheme(tight));
  const inner = add(engine.applyTheme(createTheme('plain')), outer);
  return [document.body, outer, inner].map((parent) =>
    read(add(box, parent), 'padding', 'color', '--ds-space-gutter'),
  );
}

function themeSwitch(options) {
  const { cxOf, createTheme, createComponentStyles, engine } = setUp(options);
  const dark = createTheme('dark', { scheme: 'dark', tokens: { space: { 4: 2 } } });
  const light = createTheme('light', { tokens: { space: { 4: 20 } } });
  const theme = createThemeSwitch([dark, light]);
  const sheet = createComponentStyles(() => ({ box: { marginTop: 1 } })).addColorSchemeOverride(
    'dark',
    () => ({ box: { marginTop: 3 } }),
  );
  const className = cxOf({ padding: '$4' })('box', [engine.render(sheet, { theme })('box')]);
  const box = add(className, add(engine.applyTheme(theme)));
  return [null, 'dark', 'light', null].map((name) => {
    theme.set(name);
    return read(box, 'padding', 'margin-top');
  });
}

const CASES = {
  'nested themes': () => themes(),
  'nested themes in a layer': () => themes({ layer: 'ds' }),
  'a theme switch': () => themeSwitch(),
  'a theme switch in a layer': () => themeSwitch({ layer: 'ds' }),

  'negated tokens and arithmetic'() {
    const box = setUp().classOf({
      marginTop: '-$gutter',
      marginLeft: '-$back',
      paddingTop: 'calc(($4 - $1) / 2 + $1 * 3)',
    });
    return [read(add(box), 'margin-top', 'margin-left', 'padding-top')];
  },

  'shorthands against longhands'() {
    const { classOf } = setUp();
    return [
      { padding: '$4', paddingLeft: '$1' },
      { paddingLeft: '$1', padding: '$2 $4' },
      { paddingLeft: '$1 !important', padding: '$4' },
      { paddingTop: 1, padding: 2, paddingLeft: 3, '@md': { padding: '$2', paddingRight: 5 } },
    ].map((block) => read(add(classOf(block)), 'padding', ...PADDING));
  },

  'a token in a border'() {
    const box = setUp().classOf({ border: '1px solid $link', borderTopWidth: 3 });
    return [read(add(box), 'border-top-width', 'border-left-width', 'border-left-color')];
  },

  'a merged className and an inline style'() {
    const { classOf, cxOf } = setUp();
    const cx = cxOf({ padding: '$4', paddingLeft: '$2' });
    const inline = add(cx('box'));
    inline.setAttribute('style', 'padding-left: var(--ds-space-1)');
    return [
      add(cx('box', [classOf({ padding: '$1' })])),
      add(cx('box', [classOf({ paddingTop: '$1' })])),
      inline,
    ].map((element) => read(element, ...PADDING));
  },

  'layers against outside CSS'() {
    addCss(`@layer reset, ds, utilities;
      @layer utilities { .left { padding-left: 1px } .top { padding-top: 7px ! important } }
      @layer reset { body div.reset { padding: 3px; } .top { padding-top: 5px !important } }
      /* } */ :where(.outside) { padding-right: 2px }`);
    const box = setUp({ layer: 'ds' }).classOf({ padding: '$4', paddingRight: '$2' });
    return ['reset', 'left', 'top', 'outside'].map((name) =>
      read(add(`${box} ${name}`), ...PADDING),
    );
  },

  'global styles'() {
    const { classOf, createThemeStyles, engine } = setUp({ layer: 'ds' });
    const remove = createThemeStyles(() => ({
      '@root': { color: '$link' },
      'h1, h2': { padding: '$1', '@md': { paddingTop: '$2' } },
    })).apply(engine);
    const title = add(classOf({ paddingLeft: '$4' }), document.body, 'h2');
    const before = read(title, 'color', 'display', ...PADDING);
    remove();
    return [before, read(title, 'padding-left')];
  },

  "a parent's rules"() {
    const { classOf } = setUp();
    const child = classOf({ padding: '$1', paddingLeft: '$2', '[data-on] &': { paddingTop: 9 } });
    return [{ '& > *': { padding: '$4' } }, { ':where(&) > *': { padding: '$4' } }].flatMap(
      (block) => {
        const parent = add(classOf(block));
        const element = add(child, parent);
        const before = read(element, ...PADDING);
        parent.setAttribute('data-on', '');
        return [before, read(element, ...PADDING)];
      },
    );
  },

  'combinators, inside brackets too'() {
    const box = setUp().classOf({
      padding: 1,
      '& + &': { paddingTop: '$1' },
      'i ~ &:last-child': { paddingRight: '$2' },
      ':not(section > *)': { paddingBottom: '$4' },
      ':is(main *, p)': { paddingLeft: 3 },
    });
    const section = add('', add('', document.body, 'main'), 'section');
    add('', section, 'i');
    return [add(box, section), add(box, section), add(box)].map((each) => read(each, ...PADDING));
  },

  'responsive variants'() {
    const cx = setUp().cxOf({
      margin: 1,
      '@variants': {
        'size:sm': { padding: '$1', marginTop: 5 },
        'size:md': { padding: '$2' },
        'size:lg': { padding: '$4', marginLeft: 6 },
      },
    });
    const box = add(
      cx({ size: { initial: 'sm', md: 'md', lg: 'lg', '@media print': 'sm' } }, 'box'),
    );
    return [read(box, 'padding', 'margin-top', 'margin-left')];
  },

  'conditions and states'() {
    const box = setUp().classOf({
      padding: 1,
      '@supports (display: grid)': { paddingTop: 2 },
      '@supports not (display: grid)': { paddingTop: 3 },
      '@container (min-width: 1px)': { paddingRight: 4 },
      '@media only screen and (max-width: 699px), print': { paddingBottom: 5 },
      '@media (prefers-reduced-motion)': { paddingBottom: 6 },
      '::before': { padding: 7 },
      ':focus': { paddingLeft: '$4' },
    });
    const button = add(box, document.body, 'button');
    const before = read(button, ...PADDING);
    button.focus();
    return [before, read(button, ...PADDING)];
  },

  'variables with fallbacks and cycles'() {
    const box = setUp().classOf({
      '--a': 'var(--b)',
      '--b': 'var(--a)',
      paddingTop: 'var(--a, $2)',
      paddingLeft: 'var(--none, var(--nor-this, 3px))',
    });
    return [read(add(box), 'padding-top', 'padding-left')];
  },

  'default styles and inheritance'() {
    const { classOf } = setUp({ layer: 'ds' });
    const parent = add(classOf({ visibility: 'hidden', color: '$link', display: 'flex' }));
    return [
      read(add('', parent, 'p'), 'visibility', 'color', 'display'),
      read(add(classOf({ display: 'none' })), 'display'),
    ];
  },

  'a shadow root'() {
    const { createComponentStyles } = setUp({ prefix: 'shadow' });
    const container = add('').attachShadow({ mode: 'open' });
    const sheet = createComponentStyles(() => ({ box: { padding: '$4' } }));
    return [read(add(createEngine({ container }).render(sheet)('box'), container), 'padding')];
  },
};

export const WIDTHS = [699, 700, 960];

/** The values of every case, each on an empty page. */
export function runCases() {
  return Object.fromEntries(
    Object.entries(CASES).map(([name, run]) => {
      // Emptied, and not removed, since an engine puts a removed element back.
      for (const { sheet } of document.querySelectorAll('style')) {
        while (sheet?.cssRules.length) sheet.deleteRule(0);
      }
      for (const style of document.querySelectorAll('style:not([data-atomsheet])')) style.remove();
      document.body.replaceChildren();
      return [name, run()];
    }),
  );
}
