const { blockOf } = require('../../work');
const { ACCENTS, list } = require('./shared');

const COMMON = `
  import { createComponentStyles, createEngine, createSystem } from 'atomsheet';
  import { styled, StyleProvider, ThemeProvider, useStyles } from 'atomsheet/react';
  import { renderStyleTags } from 'atomsheet/server';

  const { createTheme } = createSystem({ prefix: '', tokens: { colors: { accent: '${ACCENTS.light}' } } });
  const themes = [createTheme('a'), createTheme('b', { tokens: { colors: { accent: '${ACCENTS.dark}' } } })];
  export const Root = ({ dark, children }) => <ThemeProvider theme={themes[+dark]} className="">{children}</ThemeProvider>;

  export function respond(render, element) {
    const engine = createEngine();
    return { html: render(<StyleProvider engine={engine}>{element}</StyleProvider>), css: renderStyleTags(engine) };
  }`;

const sheets = (designs) => `${COMMON}
  const engine = createEngine();
  export const define = (isDry) => isDry || ${list(designs, (design) => `createComponentStyles(() => ({ root: ${JSON.stringify(blockOf(design))} }))`)};
  export function classesFor(sheet) {
    const cx = engine.render(sheet);
    return (selection) => cx(selection, 'root');
  }`;

exports.atomsheet = (designs) => `${sheets(designs)}
  export const componentFor = (sheet) => ({ size, tone }) => <p className={useStyles(sheet)({ size, tone }, 'root')} />;
  export function respondAlone(sheets, count, selectionAt) {
    const engine = createEngine();
    for (let index = 0; index < count; index++) engine.render(sheets[index % sheets.length])(selectionAt(index), 'root');
    return renderStyleTags(engine);
  }`;

exports.atomsheetStyled = (designs) => `${COMMON}
  export const define = (isDry) => isDry || ${list(designs, (design) => `styled.p(${JSON.stringify(blockOf(design))})`)};
  export const componentFor = (component) => component;`;
