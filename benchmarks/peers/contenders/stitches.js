const { QUERY } = require('../../work');
const { ACCENTS, componentWithParent, ENTRY, printDefine } = require('./shared');

const styleOf = ({ base, hover, wide, size, tone, compound }) => ({
  ...base,
  '&:hover': hover,
  [QUERY]: wide,
  variants: { size, tone },
  compoundVariants: [{ size: 'lg', tone: 'danger', css: compound }],
});

// In Stitches a variant beats a parent's class, so a parent passes `css`.
const withParent = (parent) => `
  const parentStyle = ${JSON.stringify(parent)};
  ${componentWithParent("styled('p', styles)", 'css={parentStyle}')}`;

const sourceFor = (entry, designs, parent) => `
  import { createStitches } from '${entry}';
  const { css, styled, createTheme, getCssText } = createStitches({ theme: { colors: { accent: '${ACCENTS.light}' } } });
  const darkTheme = createTheme({ colors: { accent: '${ACCENTS.dark}' } });
  export const Root = ({ dark, children }) => <div className={dark ? darkTheme : ''}>{children}</div>;
  ${printDefine(designs, (design) => `css(${JSON.stringify(styleOf(design))})`)}
  export const classesFor = (styles) => (selection) => styles(selection).className;
  ${parent ? withParent(parent) : "export const componentFor = (styles) => styled('p', styles);"}`;

// Stitches has one sheet for the process, so it does not start again for a request.
exports.stitches = {
  files: (designs, parent) => ({
    [ENTRY]: `${sourceFor('@stitches/react', designs, parent)}
      export const respond = (render, element) => ({ html: render(element), css: '<style>' + getCssText() + '</style>' });`,
  }),
};

exports.stitchesEntry = {
  files: (designs, parent) => ({
    [ENTRY]: `${sourceFor('atomsheet/stitches', designs, parent)}
      import { createEngine } from 'atomsheet';
      import { StyleProvider } from 'atomsheet/react';
      import { renderStyleTags } from 'atomsheet/server';
      export function respond(render, element) {
        const engine = createEngine();
        return { html: render(<StyleProvider engine={engine}>{element}</StyleProvider>), css: renderStyleTags(engine) };
      }`,
  }),
};
