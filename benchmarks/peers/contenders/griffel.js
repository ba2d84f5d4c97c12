const { ACCENTS, componentWithParent, ENTRY, printDefine, PICKED, slotsOf } = require('./shared');

const printComponent = (props, classes) => `({ ${props} }) => {
    const styles = useClasses(getClasses);
    return <p className={mergeClasses(${classes})} />;
  }`;

const withParent = (parent) => `
  const parentClasses = makeStyles({ root: ${JSON.stringify(parent)} });
  const childFor = (getClasses) => ${printComponent('size, tone, className', `${PICKED}, className`)};
  ${componentWithParent('childFor(styles)', 'className={useClasses(parentClasses).root}')}`;

const printEntry = (designs, parent) => `
  import { makeStyles } from '@griffel/core';
  import { createDOMRenderer, mergeClasses, RendererProvider, renderToStyleElements, useRenderer_unstable as useRenderer } from '@griffel/react';

  const options = { dir: 'ltr', renderer: createDOMRenderer() };
  // This is the hook that makeStyles of @griffel/react gives, less its look at the direction.
  const useClasses = (getClasses) => getClasses({ dir: 'ltr', renderer: useRenderer() });

  const themes = makeStyles({ light: { '--colors-accent': '${ACCENTS.light}' }, dark: { '--colors-accent': '${ACCENTS.dark}' } });
  export const Root = ({ dark, children }) => <div className={useClasses(themes)[dark ? 'dark' : 'light']}>{children}</div>;
  ${printDefine(designs, (design) => `makeStyles(${JSON.stringify(slotsOf(design))})`)}
  export function classesFor(getClasses) {
    const styles = getClasses(options);
    return ({ size, tone }) => mergeClasses(${PICKED});
  }
  ${parent ? withParent(parent) : `export const componentFor = (getClasses) => ${printComponent('size, tone', PICKED)};`}
  export function respond(render, element) {
    const renderer = createDOMRenderer();
    const html = render(<RendererProvider renderer={renderer}>{element}</RendererProvider>);
    return { html, css: render(renderToStyleElements(renderer)) };
  }`;

exports.griffel = { files: (designs, parent) => ({ [ENTRY]: printEntry(designs, parent) }) };
