import * as ready from 'atomsheet/stitches';
import * as core from 'atomsheet/stitches/core';
import { renderToString } from 'react-dom/server';

const { styled, css, getCssText } = ready.createStitches({ prefix: 'app' });
const style = { top: 0, variants: { size: { sm: { left: 1 } }, tone: { calm: { left: 2 } } } };

/** The props that a wrapped component gets. */
function forwarded(settings, props) {
  let seen;
  const Styled = styled.withConfig(settings)((given) => ((seen = given), null), style);
  renderToString(<Styled {...props} />);
  return seen;
}

test.each([
  [{ componentId: 'id' }, /^app-c-id$/],
  [{ displayName: 'Card' }, /^app-c-Card-\w+$/],
  [{ componentId: 'id', displayName: 'Card' }, /^app-c-Card-id$/],
  [{ componentId: 'a b{', displayName: 'Menü.Item' }, /^app-c-Menü-Item-a-b-$/],
])('%j gives the class %s', (settings, name) => {
  const Card = styled.withConfig(settings)('p', style);
  expect(Card.className).toMatch(name);
  expect(`${Card}`).toBe(`.${Card.className}`);
  expect(renderToString(<Card />)).toContain(`<p class="${Card.className} `);
  expect(css.withConfig(settings)(style)().className.split(' ')[0]).toMatch(name);
});

test('an id tells apart components that have equal styles', () => {
  const [First, Second] = ['a', 'b'].map((componentId) =>
    styled.withConfig({ componentId })('p', style),
  );
  css({ [`& ${First}`]: { top: 7 } })();
  expect(getCssText()).toMatch(/ \.app-c-a\b.*\{top:7px\}/);
  expect(renderToString(<Second />)).not.toContain(First.className);
});

test('a component keeps its class, type and variants when it is extended', () => {
  const Base = styled.withConfig({ componentId: 'base' })('p', style);
  const Wide = styled.withConfig({ componentId: 'wide' })(Base, { width: 1 });
  expect(renderToString(<Wide size="sm" />)).toMatch(
    /^<p class="app-c-base [^"]*app-c-wide[^"]*"><\/p>$/,
  );
});

test('displayName names the React component', () => {
  expect(styled.withConfig({ displayName: 'Card' })('p').displayName).toBe('Card');
  expect(styled.withConfig({ componentId: 'id' })('p').displayName).toBe('Styled.p');
});

test('shouldForwardStitchesProp chooses the variants that are passed on, and they still apply', () => {
  const props = { size: 'sm', tone: 'calm', css: { top: 1 }, title: 'a' };
  const { className } = forwarded({}, props);
  const only = (wanted) => ({ shouldForwardStitchesProp: (name) => name === wanted });
  expect(forwarded(only('size'), props)).toEqual({ size: 'sm', title: 'a', className });
  expect(forwarded(only('css'), props)).toEqual({ css: { top: 1 }, title: 'a', className });
  expect(css.withConfig(only('tone'))(style)(props).props).toMatchObject({ tone: 'calm' });
});

test('a forwarded `as` goes to the wrapped component in place of replacing it', () => {
  const settings = { shouldForwardStitchesProp: (name) => name === 'as' };
  expect(forwarded(settings, { as: 'b' })).toMatchObject({ as: 'b' });
  expect(forwarded({}, { as: 'b' })).toBeUndefined();
});

test('an extension does not inherit the forwarding', () => {
  const Base = styled.withConfig({ shouldForwardStitchesProp: () => true })('p', style);
  const Extended = styled(Base, {});
  expect(renderToString(<Base size="sm" tone="calm" />)).toContain('tone="calm"');
  expect(renderToString(<Extended tone="calm" />)).not.toContain('tone="calm"');
});

test('the ready-made exports and the core entry have it too', () => {
  for (const make of [ready.styled, ready.css, core.css, core.createStitches().css]) {
    expect(make.withConfig({ componentId: 'id' })('p', style).className).toBe('c-id');
  }
});
