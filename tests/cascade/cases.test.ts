import { createComponentStyles, createEngine } from 'atomsheet';
import { useBrowser } from '../support/browser';

const RED = 'rgb(255, 0, 0)';
const GREEN = 'rgb(0, 128, 0)';
const BLUE = 'rgb(0, 0, 255)';
const BLACK = 'rgb(0, 0, 0)';

const browser = useBrowser();
let page;
beforeAll(async () => {
  page = await browser.open();
});

const styleOf = (selector, property, pseudo) =>
  page.$eval(selector, (node, at) => getComputedStyle(node, at.pseudo)[at.property], {
    property,
    pseudo,
  });

const atomsOf = (classes) => classes.split(' ').filter((name) => name.startsWith('_'));

describe.each([
  ['as rendered', (rules) => rules],
  ['reversed', (rules) => rules.reverse()],
])('with the rules %s', (_, arrange) => {
  /** Shows the markup that `write(cx)` gives, and returns that `cx`. */
  async function show(elements, write, outsideCss = '') {
    const engine = createEngine({ container: null });
    const cx = engine.render(createComponentStyles(() => elements));
    const html = write(cx);
    const css = arrange(engine.toCss().split('\n')).join('\n');
    await page.mouse.move(0, 0);
    await page.setContent(`<!doctype html><style>${outsideCss}${css}</style>${html}`);
    return cx;
  }
  const showBox = (box, selection = {}) =>
    show({ box }, (cx) => `<p tabindex="0" class="${cx(selection, 'box')}">text</p>`);

  describe('the cascade', () => {
    it('applies borderColor after border, though another component rendered it first', async () => {
      await show(
        { other: { borderColor: 'red' }, box: { border: '1px solid blue', borderColor: 'red' } },
        (cx) => `<i class="${cx('other')}"></i><p class="${cx('box')}"></p>`,
      );
      expect(await styleOf('p', 'borderColor')).toBe(RED);
    });

    it('lets a variant turn one logical side of a border off', async () => {
      const variants = { 'joined:true': { borderInlineEnd: 0 } };
      await showBox(
        { borderWidth: 2, borderStyle: 'solid', '@variants': variants },
        { joined: true },
      );
      expect(await styleOf('p', 'borderWidth')).toBe('2px 0px 2px 2px');
    });

    it.each([
      ['ltr', { paddingLeft: 1, paddingInlineStart: 2 }, '0px 0px 0px 2px'],
      ['ltr', { paddingInlineStart: 2, paddingLeft: 1 }, '0px 0px 0px 1px'],
      ['rtl', { paddingLeft: 1, paddingInlineStart: 2 }, '0px 2px 0px 1px'],
      ['rtl', { paddingInlineStart: 2, paddingLeft: 1 }, '0px 2px 0px 1px'],
    ])('gives a side to the later twin where they meet: %s %j', async (dir, box, padding) => {
      await show({ box }, (cx) => `<p dir="${dir}" class="${cx('box')}"></p>`);
      expect(await styleOf('p', 'padding')).toBe(padding);
    });

    it.each(['@media', '@container'])('prefers the later %s where two match', async (rule) => {
      const narrow = { [`${rule} (min-width: 600px)`]: { color: 'red' } };
      const wide = { [`${rule} (min-width: 1200px)`]: { color: 'blue' } };
      await show(
        { rising: { ...narrow, ...wide }, falling: { ...wide, ...narrow } },
        (cx) => `<p class="${cx('rising')}"></p><i class="${cx('falling')}"></i>`,
        'body { container-type: inline-size }',
      );

      const colors = {};
      for (const width of [400, 800, 1300]) {
        await page.setViewportSize({ width, height: 600 });
        colors[width] = [await styleOf('p', 'color'), await styleOf('i', 'color')];
      }
      expect(colors).toEqual({ 400: [BLACK, BLACK], 800: [RED, RED], 1300: [BLUE, RED] });
    });

    it('shows :active when pressed, over an earlier :hover inside a media query', async () => {
      await showBox({
        '@media (hover: hover)': { ':hover': { color: 'red' } },
        ':active': { color: 'blue' },
      });
      await page.hover('p');
      const hovered = await styleOf('p', 'color');
      await page.mouse.down();
      const pressed = await styleOf('p', 'color');
      await page.mouse.up();
      expect([hovered, pressed]).toEqual([RED, BLUE]);
    });

    it('lets an outside class beat level-0 atoms only', async () => {
      const engine = createEngine({ container: null });
      const box = { color: 'red', padding: 1, paddingTop: 2 };
      const classes = engine.render(createComponentStyles(() => ({ box })))('box', ['outside']);
      const css = arrange(engine.toCss().split('\n')).join('\n');
      await page.setContent(
        `<!doctype html><style>${css} .outside { color: blue; padding: 9px }</style>
        <p class="${classes}"></p>`,
      );
      expect(await styleOf('p', 'color')).toBe(BLUE);
      expect(await styleOf('p', 'padding')).toBe('2px 9px 9px');
    });
  });

  describe('rules for other elements', () => {
    const family = (cx) => `<div class="${cx('parent')}"><p class="${cx('child')}"></p></div>`;

    it.each([0, 1, 5, 31])("give `& > *` a tie with a child's atom at level %i", async (level) => {
      const child = { color: 'red' };
      for (let i = 1; i <= level; i++)
        child[`@media (min-width: ${i}px)`] = { color: `rgb(${i} 0 0)` };
      await show({ parent: { '& > *': { color: 'blue' } }, child }, family);
      expect(await styleOf('p', 'color')).toBe(BLUE);
    });

    it("let a child's more specific rule beat `& > *`", async () => {
      const child = { ':first-child': { color: 'red' } };
      await show({ parent: { '& > *': { color: 'blue' } }, child }, family);
      expect(await styleOf('p', 'color')).toBe(RED);
    });

    it('let the child win over `:where(&) > *`', async () => {
      const parent = { ':where(&) > *': { color: 'blue', paddingTop: 3 } };
      await show({ parent, child: { color: 'red' } }, family);
      expect(await styleOf('p', 'color')).toBe(RED);
      expect(await styleOf('p', 'paddingTop')).toBe('3px');
    });

    it('match `& + &` after the same sheet element, not one that shares its atoms', async () => {
      const block = { color: 'red', '& + &': { color: 'blue' } };
      await show({ row: block, twin: { ...block } }, (cx) =>
        ['twin', 'row', 'row'].map((name) => `<p class="${cx(name)}"></p>`).join(''),
      );
      expect(await styleOf('p:nth-child(2)', 'color')).toBe(RED);
      expect(await styleOf('p:nth-child(3)', 'color')).toBe(BLUE);
    });

    it("let an icon react to its button's hover", async () => {
      await show(
        { button: { padding: 20 }, icon: { color: 'red', '$button:hover &': { color: 'blue' } } },
        (cx) => `<button class="${cx('button')}"><i class="${cx('icon')}"></i></button>`,
      );
      expect(await styleOf('i', 'color')).toBe(RED);
      await page.hover('button');
      expect(await styleOf('i', 'color')).toBe(BLUE);
    });
  });

  describe('syntax', () => {
    it('gives a nested ::after to both branches of a list, and to no other element', async () => {
      await show(
        { box: { '&:hover, &:focus': { '::after': { content: '"!"' } } } },
        (cx) => `<p tabindex="0" class="${cx('box')}">a</p><div tabindex="0">b</div>`,
      );
      const contents = async () => [
        await styleOf('p', 'content', '::after'),
        await styleOf('div', 'content', '::after'),
      ];

      await page.hover('div');
      await page.focus('div');
      expect(await contents()).toEqual(['none', 'none']);
      await page.hover('p');
      expect(await contents()).toEqual(['"!"', 'none']);
      await page.hover('div');
      await page.focus('p');
      expect(await contents()).toEqual(['"!"', 'none']);
    });

    it('makes two classes of one value with and without !important', async () => {
      const cx = await show(
        { weak: { color: 'red' }, strong: { color: 'red !important' } },
        (cx) => `<p style="color: blue" class="${cx('weak')}"></p>
          <div style="color: blue" class="${cx('strong')}"></div>`,
      );
      expect(new Set(atomsOf(`${cx('weak')} ${cx('strong')}`)).size).toBe(2);
      expect([await styleOf('p', 'color'), await styleOf('div', 'color')]).toEqual([BLUE, RED]);
    });

    it('adds px only where CSS takes no bare number', async () => {
      await showBox({ aspectRatio: 2, '--n': 2, order: 'var(--n)', lineHeight: 2, width: 2 });
      expect(await styleOf('p', 'aspectRatio')).toBe('2 / 1');
      expect(await styleOf('p', 'order')).toBe('2');
      expect(await styleOf('p', 'lineHeight')).toBe('32px');
      expect(await styleOf('p', 'width')).toBe('2px');
    });

    it.each([
      ['', '""'],
      ['counter(n)', 'counter(n)'],
      ['"a"', '"a"'],
    ])('reads content %j as %s', async (content, computed) => {
      await showBox({ '::before': { content } });
      expect(await styleOf('p', 'content', '::before')).toBe(computed);
    });

    it('skips only the rule of a vendor pseudo-element that the browser rejects', async () => {
      await showBox({
        color: 'red',
        '::-moz-focus-inner': { color: 'blue' },
        '::after': { color: 'green' },
      });
      expect(await styleOf('p', 'color')).toBe(RED);
      expect(await styleOf('p', 'color', '::after')).toBe(GREEN);
    });
  });

  describe('variants', () => {
    const box = {
      '@variants': {
        'size:sm': { color: 'red' },
        'tone:calm': { color: 'blue' },
        'size:lg + tone:loud': { color: 'green' },
        'size:md + muted:false': { color: 'green' },
      },
      '@defaults': { size: 'lg' },
    };

    it.each([[[{ size: 'sm' }, { tone: 'calm' }]], [[{ tone: 'calm' }, { size: 'sm' }]]])(
      'give a property to the one written later, after instances with %j',
      async (earlier) => {
        await show({ box }, (cx) =>
          [...earlier, { tone: 'calm', size: 'sm' }]
            .map((selection) => `<p class="${cx(selection, 'box')}"></p>`)
            .join(''),
        );
        expect(await styleOf('p:last-child', 'color')).toBe(BLUE);
      },
    );

    it('complete a compound with the default when a wrapper forwards undefined', async () => {
      await showBox(box, { size: undefined, tone: 'loud' });
      expect(await styleOf('p', 'color')).toBe(GREEN);
    });

    it('count an omitted boolean as false in a compound', async () => {
      await showBox(box, { size: 'md' });
      expect(await styleOf('p', 'color')).toBe(GREEN);
      await showBox(box, { size: 'md', muted: true });
      expect(await styleOf('p', 'color')).toBe(BLACK);
    });
  });
});
