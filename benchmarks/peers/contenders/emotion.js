const { ACCENTS, ENTRY, printDefine, PICKED, slotsOf } = require('./shared');

// Each slot is serialised once, as Emotion advises, and composed on each render.
const printSlots = (design) =>
  `{ ${Object.entries(slotsOf(design, '&:hover')).map(([name, style]) => `${name}: css(${JSON.stringify(style)})`)} }`;

const withParent = (parent) => `
  const parentStyle = css(${JSON.stringify(parent)});
  export function componentFor(styles) {
    const Child = ({ size, tone, className }) => jsx('p', { css: [${PICKED}], className });
    return ({ size, tone }) => jsx(Child, { size, tone, css: parentStyle });
  }`;

const printEntry = (designs, parent) => `
  import createCache from '@emotion/cache';
  import { css as classOf } from '@emotion/css';
  import { CacheProvider, css, jsx } from '@emotion/react';

  const themes = [css({ '--colors-accent': '${ACCENTS.light}' }), css({ '--colors-accent': '${ACCENTS.dark}' })];
  export const Root = ({ dark, children }) => jsx('div', { css: themes[+dark] }, children);
  ${printDefine(designs, printSlots)}
  export const classesFor = (styles) => ({ size, tone }) => classOf(${PICKED});
  ${parent ? withParent(parent) : `export const componentFor = (styles) => ({ size, tone }) => jsx('p', { css: [${PICKED}] });`}
  export function respond(render, element) {
    // In this mode the cache collects the rules, and no style element goes among the markup.
    const cache = Object.assign(createCache({ key: 'css' }), { compat: true });
    const html = render(<CacheProvider value={cache}>{element}</CacheProvider>);
    return { html, css: '<style>' + Object.values(cache.inserted).join('') + '</style>' };
  }`;

exports.emotion = { files: (designs, parent) => ({ [ENTRY]: printEntry(designs, parent) }) };
