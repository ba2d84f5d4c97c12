import * as real from '@stitches/react';
import * as ours from 'atomsheet/stitches';
import { renderToStaticMarkup } from 'react-dom/server';
import { useBrowser } from '../support/browser';

const Wrapper = (props) => <div {...props} />;

/** Each gives markup, whose `p` elements must have the tops that come with it, and outside CSS. */
const CASES = {
  "a component's selector passes over another with the same last style": [
    ({ styled, css }) => {
      const ring = css({ outline: 0 });
      const [Cell, Check] = [0, 1].map((margin) => styled('p', { margin }, ring));
      const Row = styled('div', { [`& ${Cell}`]: { top: 1 } });
      return (
        <Row>
          <Cell />
          <Check />
        </Row>
      );
    },
    '1px auto',
  ],
  "the name of a composed function has its first style's base": [
    ({ css }) => <p className={String(css(css({ top: 1 }), { top: 2 }))} />,
    '1px',
  ],
  'a className has the base styles once its component has rendered': [
    ({ styled }) => {
      const [Shown, Unused] = [1, 2].map((top) => styled('p', { top }));
      return (
        <>
          <p className={Shown.className} />
          <p className={Unused.className} />
          <Shown css={{ top: 3 }} />
        </>
      );
    },
    '1px auto 3px',
  ],
  "a child's css prop beats its parent's variant": [
    ({ styled }) => {
      const Stack = styled('div', { variants: { on: { true: { '& > *': { top: 1 } } } } });
      const Child = styled('p', { top: 2 });
      return (
        <Stack on>
          <Child css={{ top: 3 }} />
          <Child />
        </Stack>
      );
    },
    '3px 1px',
  ],
  'within a group a child beats its parent, unless that wraps a React component': [
    ({ styled }) => {
      const [Tag, Wrapping] = ['div', Wrapper].map((type, top) =>
        styled(type, { '& > *': { top } }),
      );
      const [First, Second] = [2, 3].map((top) => styled('p', { top }));
      return (
        <>
          <Tag>
            <First />
          </Tag>
          <Wrapping>
            <Second />
          </Wrapping>
        </>
      );
    },
    '2px 1px',
  ],
  'a style that is nested in itself goes by its written order': [
    ({ styled }) => {
      const Later = styled('div', { top: 1, '& > *': { top: 2 } });
      const Earlier = styled('div', { '& > *': { top: 3 }, top: 4 });
      return [Later, Earlier].map((Box, key) => (
        <Box key={key}>
          <Box as="p" />
        </Box>
      ));
    },
    '2px 4px',
  ],
  'a shared style goes by its written order on a child that has further styles': [
    ({ styled, css }) => {
      const stack = css({ top: 1, '& > *': { top: 2 } });
      const [Parent, Child] = [styled('div', stack), styled('p', { inset: 3 }, stack)];
      return (
        <>
          <Child />
          <Parent>
            <Child />
          </Parent>
        </>
      );
    },
    '1px 2px',
  ],
  'a responsive variant is no sibling of the same variant given plainly': [
    ({ styled }) => {
      const Item = styled('p', { variants: { on: { true: { '& + &': { top: 1 } } } } });
      const wide = { '@media (min-width: 1px)': true };
      return [true, wide, wide].map((on, key) => <Item key={key} on={on} />);
    },
    'auto auto 1px',
  ],
  'class strings that are joined by hand keep their groups': [
    ({ css }) => <p className={`${css({})({ css: { top: 1 } })} ${css({ inset: 2, top: 3 })()}`} />,
    '1px',
  ],
  'a wrapper beats a component that joins class strings, whichever renders first': [
    ({ styled, css }) => {
      const [a, b] = [{ top: 1 }, { top: 2 }].map((style) => css(style));
      const joining = (own) => (props) => <p className={`${props.className} ${own()}`} />;
      const [A, B] = [a, b].map(joining);
      const [OuterA, OuterB] = [styled(A, { top: 3 }), styled(B, { inset: 4 })];
      return [OuterA, A, B, OuterB].map((Each, key) => <Each key={key} />);
    },
    '3px 1px 2px 4px',
  ],
  'a wrapper beats what is joined after it on the way to a styled tag': [
    ({ styled, css }) => {
      const [Tag, own] = [styled('p', { left: 0 }), css({ top: 1 })];
      const Outer = styled(({ className }) => <Tag className={`${className} ${own()}`} />, {
        top: 2,
      });
      return <Outer />;
    },
    '2px',
  ],
  'a wrapper beats the css() classes that it is given, which keep their own order': [
    ({ styled, css }) => {
      const Text = (props) => <p {...props} />;
      const [First, Second] = [styled(Text, { top: 1 }), styled(Text, { left: 0 })];
      return (
        <>
          <First className={css({ top: 2 })().className} />
          <Second className={css({ inset: 3, '& > *': { left: 4 }, top: 5 })().className} />
        </>
      );
    },
    '1px 5px',
  ],
  'later outside CSS beats an override': [
    ({ css }) => <p className={`${css({ all: 'unset', top: 1 })()} outside`} />,
    '2px',
    '.outside{top:2px}',
  ],
  'a more specific outside rule beats a rule for another element': [
    ({ styled }) => {
      const Post = styled('article', { '& p': { top: 1 } });
      return (
        <Post className="post">
          <p />
        </Post>
      );
    },
    '2px',
    'article.post p{top:2px}',
  ],
};

const browser = useBrowser();

let page;
beforeAll(async () => {
  page = await browser.open();
});

async function topsOf(css, element) {
  const html = renderToStaticMarkup(element);
  await page.setContent(`<style>${css()}</style>${html}`);
  return page.$$eval('p', (nodes) => nodes.map((node) => getComputedStyle(node).top).join(' '));
}

test.each(Object.keys(CASES))('as in Stitches, %s', async (name) => {
  const [render, tops, outside = ''] = CASES[name];
  for (const library of [real, ours]) {
    const instance = library.createStitches({ media: { name } });
    expect(await topsOf(() => instance.getCssText() + outside, render(instance))).toBe(tops);
  }
});

test('the text of one instance can follow that of another with the same styles', async () => {
  const [first, second] = ['a', 'b'].map((md) => ours.createStitches({ media: { md } }));
  second.css({ inset: 1 })();
  const element = <p className={first.css({ inset: 1, top: 2 })()} />;
  expect(await topsOf(() => first.getCssText() + second.getCssText(), element)).toBe('2px');
});
