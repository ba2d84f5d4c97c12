/** @jest-environment jsdom */
import { createComponentStyles, createEngine } from 'atomsheet';
import { declareExtracted } from 'atomsheet/extracted';
import { installComputedStyles } from 'atomsheet/testing';

installComputedStyles();

test.each([
  ['@container (min-width: 0px)', ''],
  ['@scope (body)', ''],
  ['@starting-style', ''],
  ['@supports (made-up: feature)', '1px'],
])('in a test DOM, a rule under %s gives "%s"', (condition, top) => {
  document.head.innerHTML = '<style></style>';
  document.body.innerHTML = '<p></p>';
  document.querySelector('style').sheet.insertRule(`${condition}{p{top:1px}}`, 0);
  expect(getComputedStyle(document.querySelector('p')).top).toBe(top);
});

test('a shadow root gets the rules that the document has from an extracted file', () => {
  const sheet = createComponentStyles(() => ({ box: { top: 7 } }));
  declareExtracted(createEngine({ container: null }).render(sheet)('box'));
  const topIn = (container, parent) => {
    const node = parent.appendChild(document.createElement('div'));
    node.className = createEngine({ container }).render(sheet)('box');
    return getComputedStyle(node).top;
  };
  const root = document.body
    .appendChild(document.createElement('div'))
    .attachShadow({ mode: 'open' });
  expect([topIn(document, document.body), topIn(root, root)]).toEqual(['', '7px']);
});
