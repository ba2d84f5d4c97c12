import { createEngine, createSystem } from 'atomsheet';
import { css } from 'atomsheet/text';
import { errorOf, render, rulesOf } from '../../core/tests/support';

test('a repeated property gives fallbacks, and a repeated selector keeps its place', () => {
  const block = css`
    height: 100vh;
    height: 100dvh;
    &:hover {
      top: 1px;
    }
    &:focus {
      top: 2px;
    }
    &:hover {
      top: 3px;
    }
  `;
  expect(render(block)).toEqual([
    '&{height:100vh;height:100dvh}',
    '&:focus{top:2px}',
    '&:hover:not(_){top:3px}',
  ]);
});

test('variants, compounds and defaults work, also inside selectors and interpolated blocks', () => {
  const shared = { '@variants': { 'color:red': { color: 'red' } } };
  const block = css`
    @defaults {
      size: sm;
    }
    @class outside;
    ${shared}
    @variants size:sm + color:red {
      order: 1;
    }
    @variants size:sm {
      @variants on:true {
        order: 2;
      }
    }
    &:hover {
      @variants on:true {
        order: 3;
      }
    }
  `;
  expect(render(block)).toEqual([]);
  expect(render(block, { color: 'red' })).toEqual(['&{color:red}', '&{order:1}']);
  expect(render(block, { on: true })).toEqual(['&:hover{order:3}', '&{order:2}']);
});

test('tokens, named conditions, utils and keyframes come from the system', () => {
  const system = createSystem({
    prefix: '',
    tokens: { space: { 1: 4 } },
    media: { md: 'print' },
    utils: { insetX: (value) => ({ left: value }) },
  });
  const fade = system.keyframes(css`
    from {
      top: $1;
    }
  `);
  const block = css`
    $$gap: $space$1;
    inset-x: -$1;
    @md {
      top: 0;
    }
    @md {
      animation: ${fade} 1s;
    }
  `;
  const engine = createEngine();
  const className = engine.render(system.createComponentStyles(() => ({ block })))('block');

  expect(rulesOf(engine, className)).toEqual([
    '&{---gap:var(--space-1)}',
    '&{left:calc(var(--space-1) * -1)}',
    '@media print{&{top:0}}',
    `@media print{&{animation:${fade} 1s}}`,
  ]);
  expect(engine.toCss()).toContain(`@keyframes ${fade}{from{top:var(--space-1)}}`);
});

test('an interpolated string is a value, and cannot add declarations', () => {
  const attack = 'red; position: fixed';
  expect(
    errorOf(() =>
      render(css`
        color: ${attack};
      `),
    ).message,
  ).toMatch(/Invalid value/);
  expect(
    errorOf(
      () => css`
        ${attack}
      `,
    ).message,
  ).toMatch(/only a value/);
  expect(
    errorOf(
      () => css`
        ${'@class'}: x;
      `,
    ).message,
  ).toMatch(/Invalid property/);
  expect(
    errorOf(
      () => css`
        color: ${() => 'red'};
      `,
    ).message,
  ).toMatch(/use @variants/);
  expect(
    render(css`
      content: "${'"; top: 0; a: "'}";
    `),
  ).toEqual(['&{content:"\\"; top: 0; a: \\""}']);
});

test('a lone number gets its unit, and nothing leaves the declaration out', () => {
  expect(
    render(css`
      top: ${4};
      order: ${2};
      left: ${0}px;
      color: ${undefined};
      ${false}
    `),
  ).toEqual(['&{top:4px}', '&{order:2}', '&{left:0px}']);
});

test('upper-case names read as lower-case ones', () => {
  expect(css`COLOR: red; Font-Size: 1px; --myVar: 1; @MEDIA print { TOP: 0 }`).toEqual({
    color: 'red',
    fontSize: '1px',
    '--myVar': '1',
    '@media print': { top: '0' },
  });
});

test.each([
  [() => css`top: 0;\n  a { color: red`, /^css``:2:3: Unclosed block/],
  [() => css`top: 0; color red;`, /^css``:1:9: Unknown word/],
  [() => css`\n@variants size=sm { top: 0 }`, /^css``:2:1: Invalid variant key/],
  [() => css`a { @keyframes a { to { top: 0 } } }`, /^css``:1:5: .*keyframes\(\)/],
  [() => css`top: 0; left: ;`, /^css``:1:9: Invalid value/],
])('a mistake has a line and a column: %#', (action, message) => {
  expect(errorOf(action).message).toMatch(message);
});

test('composed blocks keep all of their grouped conditions', () => {
  const [top, left] = ['top', 'left'].map((name) => ({ '@media': { print: { [name]: 0 } } }));
  expect(render(css`${top} ${left}`)).toHaveLength(2);
});

test('a CSS escape works with one backslash or two', () => {
  expect(css`content: "\f101 \\201C \a0 \u2022"`).toEqual({ content: '"\\f101 \\201C \\a0 •"' });
});

test('global text can define fonts, keyframes and properties, and import', () => {
  const engine = createEngine();
  const text = css`
    @import url("a.css") print;
    @font-face { font-family: 'A'; src: url(a.woff) }
    @font-face { font-family: A; font-weight: 700 }
    @keyframes fade { to { top: 0 } }
    @property --w { syntax: '<length>'; inherits: false; initial-value: 0px }
    body { margin: 0 }
  `;
  createSystem({})
    .createThemeStyles(() => text)
    .apply(engine);
  expect(engine.toCss().split('\n')).toEqual([
    '@import "a.css" print;',
    '@font-face{font-family:"A";src:url(a.woff)}',
    '@font-face{font-family:"A";font-weight:700}',
    '@keyframes fade{to{top:0}}',
    "@property --w{syntax:'\\3c length>';inherits:false;initial-value:0px}",
    'body{margin:0}',
  ]);
});
