/** @jest-environment jsdom */
import { installComputedStyles } from 'atomsheet/testing';

installComputedStyles();

/** The computed style of a paragraph, under rules that are inserted one by one. */
function styleUnder(...rules) {
  document.head.innerHTML = '<style></style>';
  document.body.innerHTML = '<p class="a w-1/2"></p>';
  const { sheet } = document.querySelector('style');
  rules.forEach((rule, index) => sheet.insertRule(rule, index));
  return getComputedStyle(document.querySelector('p'));
}

afterEach(() => {
  delete window.matchMedia;
});

test.each([
  ['(min-width: 64em)', true],
  ['(min-width: 1025px)', false],
  ['(width > 1024px)', false],
  ['(1024px <= width <= 1024px)', true],
  ['(max-height: 768px) and (orientation: landscape)', true],
  ['(min-width: calc(1000px + 25px))', false],
  ['not print', true],
  ['not screen and (max-width: 1px)', true],
  ['((max-width: 1px) or (hover)) and (not (prefers-color-scheme: dark))', true],
  ['(prefers-reduced-motion: reduce), print', false],
])('@media %s gives %s', (query, isMet) => {
  expect(styleUnder(`@media ${query}{.a{top:1px}}`).top).toBe(isMet ? '1px' : '');
});

test('a preference comes from matchMedia, and a width never does', () => {
  window.matchMedia = (query) => ({ matches: query.includes('dark') });
  const query = '(prefers-color-scheme: dark) and (min-width: 1px)';
  expect(styleUnder(`@media ${query}{.a{top:1px}}`).top).toBe('1px');
});

test.each([
  ['calc(10px - 2px - 3px)', '5px'],
  ['calc(12px / 2 / 3)', '2px'],
  ['calc(0.1rem * -3)', '-0.3rem'],
  ['calc(100% - calc(2px * 2))', 'calc(100% - 4px)'],
])('%s comes to %s', (value, result) => {
  expect(styleUnder(`.a{top:${value}}`).top).toBe(result);
});

test('a missing variable unsets the property', () => {
  expect(styleUnder('.a{top:1px}', '.a{top:var(--none)}').top).toBe('');
});

test('all drops the earlier declarations', () => {
  const { top, left } = styleUnder('.a{top:1px;all:unset;left:2px}');
  expect([top, left]).toEqual(['', '2px']);
});

test('a layer beats its sublayers, and a statement sets the order', () => {
  const { top, left } = styleUnder(
    '@layer b, a;',
    '@layer a{.a{top:1px;left:1px}}',
    '@layer a.inner{p.a{top:2px}}',
    '@layer b{p.a{left:2px}}',
  );
  expect([top, left]).toEqual(['1px', '1px']);
});

test('an escaped class matches, and what cannot be read is skipped', () => {
  const style = styleUnder('.w-1\\/2{top:1px;left:2px];right}', '.a:unknown{top:2px}');
  expect([style.top, style.left]).toEqual(['1px', '']);
});

test('insertRule still refuses what is no rule', () => {
  expect(() => styleUnder('}')).toThrow();
});

test('a style element follows its text and its media', () => {
  styleUnder();
  const element = document.querySelector('style');
  const top = () => getComputedStyle(document.querySelector('p')).top;
  element.textContent = '.a{top:1px}';
  expect(top()).toBe('1px');
  element.textContent = '.a{top:2px}';
  expect(top()).toBe('2px');
  element.media = 'print';
  expect(top()).toBe('');
});

test('a second call changes nothing', () => {
  const before = [getComputedStyle, CSSStyleSheet.prototype.insertRule];
  installComputedStyles();
  expect([getComputedStyle, CSSStyleSheet.prototype.insertRule]).toEqual(before);
});
