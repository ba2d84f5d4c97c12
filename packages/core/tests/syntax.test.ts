import { createComponentStyles, createEngine } from 'atomsheet';
import { render, rulesOf, setUp } from './support';

describe('declarations', () => {
  test.each([
    [{ fontSize: 14 }, 'font-size:14px'],
    [{ 'font-size': -1.5 }, 'font-size:-1.5px'],
    [{ margin: 0 }, 'margin:0'],
    [{ '--myVar': 2 }, '--myVar:2'],
    [{ '--empty': '' }, '--empty: '],
    [{ WebkitLineClamp: 2 }, '-webkit-line-clamp:2'],
    [{ msOverflowStyle: 'none' }, '-ms-overflow-style:none'],
    [{ color: 'red ! IMPORTANT' }, 'color:red!important'],
    [{ height: ['100vh', null, '100dvh'] }, 'height:100vh;height:100dvh'],
    [{ display: 'grid', '@fallbacks': { display: ['flex'] } }, 'display:flex;display:grid'],
    [{ '@fallbacks': { display: 'flex' }, display: 'grid' }, 'display:flex;display:grid'],
    [{ '@fallbacks': { display: ['block', 'flex'] } }, 'display:block;display:flex'],
    [{ '@variables': { fontSize: 2 } }, '--font-size:2'],
    [{ '@variables': { '--myVar': 'a' } }, '--myVar:a'],
    [{ userSelect: 'none' }, '-webkit-user-select:none;user-select:none'],
    [{ gridTemplateAreas: '"a"\n"b"' }, 'grid-template-areas:"a" "b"'],
    [{ content: '"a & $b !important"' }, 'content:"a & $b !important"'],
  ])('%j gives %s', (block, text) => {
    expect(render(block)).toEqual([`&{${text}}`]);
  });

  test('undefined, null and false are skipped', () => {
    expect(render({ color: undefined, top: null, ':hover': false, left: [] })).toEqual([]);
  });

  test('css.var reads a variable with fallbacks', () => {
    const engine = createEngine();
    const sheet = createComponentStyles((css) => ({ box: { color: css.var('textColor', 'red') } }));
    expect(rulesOf(engine, engine.render(sheet)('box'))).toEqual([
      '&{color:var(--text-color, red)}',
    ]);
  });
});

describe('nesting', () => {
  const red = { color: 'red' };

  test.each([
    [{ ':hover': red }, ['&:hover{color:red}']],
    [{ '[href$="a,&"]': red }, ['&[href$="a,&"]{color:red}']],
    [{ '.dark &': { ':focus': red } }, ['.dark &:focus{color:red}']],
    [{ ':a, :b': { '::after': red } }, ['&:a::after{color:red}', '&:b:not(_)::after{color:red}']],
    [{ '@selectors': { ':hover': red } }, ['&:hover{color:red}']],
    [{ '@media': { print: red } }, ['@media print{&{color:red}}']],
    [{ '@starting-style': red }, ['@starting-style{&{color:red}}']],
    [
      { '@supports (a:b)': { ':hover': { '@container (width < 5px)': red } } },
      ['@supports (a:b){@container (width < 5px){&:hover{color:red}}}'],
    ],
  ])('%j', (block, rules) => {
    expect(render(block)).toEqual(rules);
  });

  test('a block has its declarations before its nested blocks', () => {
    expect(render({ '@media print': { color: 'red' }, color: 'blue' })).toEqual([
      '&{color:blue}',
      '@media print{&:not(_){color:red}}',
    ]);
  });

  test('sheets that differ get different markers', () => {
    const markerOf = (color) =>
      setUp({ a: { '& + &': { color } } })
        .cx('a')
        .split(' ')[0];
    expect(markerOf('red')).toBe(markerOf('red'));
    expect(markerOf('red')).not.toBe(markerOf('blue'));
  });
});

test('outside class names pass through', () => {
  const { cx, engine } = setUp({
    a: 'flex p-2',
    b: { '@class': ['x', false], '@variants': { 'size:sm': 'text-sm' } },
  });
  expect(cx({ size: 'sm' }, 'a', 'b', ['mine', undefined])).toBe('flex p-2 x text-sm mine');
  expect(engine.toCss()).toBe('');
});

test('a frozen input renders', () => {
  const freeze = (value) => {
    if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  const block = freeze({
    top: [1, 2],
    '@fallbacks': { top: [0] },
    '@variants': { 'a:b': { ':hover': { top: 3 } } },
    '@defaults': { a: 'b' },
  });
  expect(render(block)).toEqual(['&{top:0;top:1px;top:2px}', '&:hover{top:3px}']);
});
