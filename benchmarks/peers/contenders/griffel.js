const { ACCENTS, list, PICKED, slotsOf } = require('./shared');

exports.griffel = (designs) => `
  import { makeStyles } from '@griffel/core';
  import { createDOMRenderer, mergeClasses, RendererProvider, renderToStyleElements, useRenderer_unstable as useRenderer } from '@griffel/react';

  const options = { dir: 'ltr', renderer: createDOMRenderer() };
  // This is the hook that makeStyles of @griffel/react gives, less its look at the direction.
  const useClasses = (getClasses) => getClasses({ dir: 'ltr', renderer: useRenderer() });

  const themes = makeStyles({ light: { '--colors-accent': '${ACCENTS.light}' }, dark: { '--colors-accent': '${ACCENTS.dark}' } });
  export const Root = ({ dark, children }) => <div className={useClasses(themes)[dark ? 'dark' : 'light']}>{children}</div>;
  export const define = (isDry) => isDry || ${list(designs, (design) => `makeStyles(${JSON.stringify(slotsOf(design))})`)};
  export function classesFor(getClasses) {
    const styles = getClasses(options);
    return ({ size, tone }) => mergeClasses(${PICKED});
  }
  export const componentFor = (getClasses) => ({ size, tone }) => {
    const styles = useClasses(getClasses);
    return <p className={mergeClasses(${PICKED})} />;
  };
  export function respond(render, element) {
    const renderer = createDOMRenderer();
    const html = render(<RendererProvider renderer={renderer}>{element}</RendererProvider>);
    return { html, css: render(renderToStyleElements(renderer)) };
  }`;
