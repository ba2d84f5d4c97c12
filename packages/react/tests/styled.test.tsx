/** @jest-environment jsdom */
import { createComponentStyles, createSystem } from 'atomsheet';
import {
  createStyled,
  styled,
  ThemeProvider,
  useStyles,
  useThemeProps,
  withSlots,
} from 'atomsheet/react';
import { readableCss } from 'atomsheet/testing';
import { act, createRef } from 'react';
import { createRoot } from 'react-dom/client';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function mount(element) {
  const host = document.body.appendChild(document.createElement('div'));
  act(() => createRoot(host).render(element));
  return host;
}
const first = (element) => mount(element).firstChild;
const cssOf = (element) => readableCss(first(element).className);
const ordersIn = (element) =>
  [...mount(element).querySelectorAll('p')].map((node) => getComputedStyle(node).order);
const attributesOf = (node) =>
  node
    .getAttributeNames()
    .filter((name) => name !== 'class')
    .sort();

const Button = styled(
  'button',
  {
    order: 1,
    '@variants': {
      'size:sm': { order: 2 },
      'size:lg': { order: 3 },
      'disabled:true': { opacity: 0.5 },
      'busy:true': {},
    },
  },
  {
    defaultProps: { type: 'button' },
    variantProps: { 'busy:true + size:!sm': { 'aria-busy': true, type: 'submit' } },
  },
);

test('a variant named after a native state reaches the DOM, and no other does', () => {
  const node = first(<Button size="sm" disabled id="a" css={{}} />);
  expect(attributesOf(node)).toEqual(['disabled', 'id', 'type']);
  expect(readableCss(node.className)).toBe('order: 2;\nopacity: 0.5;');
  expect(attributesOf(first(<Button as="a" disabled type={null} />))).toEqual([]);
});

test("a variant's props beat the defaults, and the caller's beat both", () => {
  expect(first(<Button type={undefined} />).type).toBe('button');
  expect(first(<Button busy />).getAttribute('aria-busy')).toBe('true');
  expect(first(<Button busy />).type).toBe('submit');
  expect(first(<Button busy type="reset" />).type).toBe('reset');
});

test('className wins over the component, and css over both', () => {
  const Wrapper = styled((props) => <Button {...props} size="lg" />, { order: 4, top: 0 });
  expect(cssOf(<Wrapper />)).toBe('order: 4;\ntop: 0;');
  expect(cssOf(<Wrapper className="mine" css={{ order: 5 }} />)).toBe(
    '/* mine */\ntop: 0;\norder: 5;',
  );
});

test('a component has a ref, a display name, a tag form and a sheet', () => {
  const ref = createRef();
  const Tag = styled.span({ top: 0 });
  expect(first(<Tag ref={ref} />)).toBe(ref.current);
  expect([ref.current.localName, Tag.displayName]).toEqual(['span', 'Styled(span)']);

  const Reuse = () => <i className={useStyles(Button.sheet)({ size: 'lg' }, 'root')} />;
  expect(cssOf(<Reuse />)).toBe('order: 3;');
});

test('an extension inherits variants and props, and can add values and change defaults', () => {
  const Extended = styled(Button, {
    '@variants': { 'size:xl': { order: 4 }, 'size:lg + busy:true': { top: 0 } },
    '@defaults': { size: 'lg' },
  });
  const Again = styled(Extended, { '@defaults': { size: 'sm' } });
  expect([<Extended />, <Extended size="xl" />, <Extended busy />, <Again />].map(cssOf)).toEqual([
    'order: 3;',
    'order: 4;',
    'order: 3;\ntop: 0;',
    'order: 2;',
  ]);
  expect(first(<Again />).type).toBe('button');
});

test('a component is a selector for itself and its extensions', () => {
  const Parent = styled.div({ top: 1 });
  const Extended = styled(Parent, {});
  const Other = styled.div({ top: 1, left: 1 });
  const Child = styled.p({ order: 1, [`${Parent} > &`]: { order: 2 } });
  const page = [Parent, Extended, Other].map((Outer, key) => (
    <Outer key={key}>
      <Child />
    </Outer>
  ));
  expect(ordersIn(page)).toEqual(['2', '2', '1']);
});

test("a root's variants reach its slots, up to the next root", () => {
  const sheet = createComponentStyles(() => ({
    root: {},
    title: {
      '@variants': { 'size:sm': { order: 1 }, 'size:lg': { order: 2 } },
      '@defaults': { size: 'sm' },
    },
  }));
  const Root = styled('section', sheet);
  const Title = styled('p', sheet, { element: 'title' });
  const Card = withSlots(Root, { Header: withSlots(styled.header({}), { Title }) });

  const page = (
    <Card size="lg">
      <Card.Header>
        <Card.Header.Title />
      </Card.Header>
      <Title size="sm" />
      <Card>
        <Title />
      </Card>
    </Card>
  );
  expect(ordersIn(page)).toEqual(['2', '1', '1']);
  expect(attributesOf(first(page))).toEqual([]);
  expect([Root.Header, String(Card)]).toEqual([undefined, String(Root)]);
});

test('a named component takes styles and default props from the theme', () => {
  const system = createSystem({ tokens: { zIndices: { top: 7 } } });
  const block = { order: 1, '@variants': { 'on:true': { order: 2 } } };
  const Typed = createStyled(system).p(block, { name: 'Typed' });
  const Plain = styled.p(block, { name: 'Plain' });
  const Hooked = (props) => <p style={useThemeProps('Hooked', props)} />;
  const components = {
    Typed: { defaultProps: { on: true } },
    Plain: { styles: { root: { order: 3 } } },
    Hooked: { defaultProps: { order: 4 } },
  };

  const page = (
    <ThemeProvider theme={system.createTheme('mine', { components })}>
      <Typed />
      <Typed on={false} />
      <Plain />
      <Hooked />
      <Hooked order={5} />
    </ThemeProvider>
  );
  expect(ordersIn(page)).toEqual(['2', '1', '3', '4', '5']);
  expect(cssOf(<Typed on={null} css={{ zIndex: '$top' }} />)).toMatch(
    /z-index: var\(.*zIndices-top\)/,
  );
});

test('bad input names its place', () => {
  const Looping = styled.p(() => ({ [`${Looping} &`]: {} }));
  const Misspelt = styled(Button, {}, { name: 'Mine', variantProps: { 'size:smm': {} } });
  expect(() => styled(undefined, {})).toThrow(/Invalid component "undefined" in styled\(\)/);
  expect(() => String(Looping)).toThrow(/a component is "&"/);
  expect(() => String(Misspelt)).toThrow(/in Mine > variantProps\..*Did you mean "sm"/);
});

test('readableCss shows conditions, selectors and fallbacks', () => {
  const Box = styled.p({
    top: [0, '1px !important'],
    '@media print': { ':hover': { content: '";"' } },
  });
  expect(cssOf(<Box />)).toBe(
    'top: 0;\ntop: 1px !important;\n@media print {\n  &:hover {\n    content: ";";\n  }\n}',
  );
});
