import { flip } from 'atomsheet/rtl';

test.each([
  ['box-shadow', 'rgb(10 20 30) 2px 3px', 'rgb(10 20 30) -2px 3px'],
  [
    'box-shadow',
    '1px 0 red, inset -2px 0 blue, 0 1px tan',
    '-1px 0 red,inset 2px 0 blue, 0 1px tan',
  ],
  ['box-shadow', 'var(--c) 1px 2px 3px 4px', 'var(--c) -1px 2px 3px 4px'],
  ['box-shadow', 'var(--shadows-a), 1px var(--rest)', 'var(--shadows-a), -1px var(--rest)'],
  ['translate', 'calc(10px + 2px) 3px', 'calc(calc(10px + 2px) * -1) 3px'],
  ['transform', 'translateX(var(--x))', 'translateX(calc(var(--x) * -1))'],
  ['transform', 'translate(-50%,-50%) ROTATE(+1DEG)', 'translate(50%,-50%) ROTATE(-1DEG)'],
  ['transform', 'translate(var(--xy))', 'scaleX(-1) translate(var(--xy)) scaleX(-1)'],
  ['margin', '1px /* a b */\n2px 3px/**/4px!IMPORTANT', '1px 4px 3px 2px!IMPORTANT'],
  ['margin', 'var(--a) var(--b) 0 var(--d)', 'var(--a) var(--d) 0 var(--b)'],
  ['border-radius', '1px 2px 3px/4px 5px', '2px 1px 2px 3px / 5px 4px'],
  ['border-radius', 'var(--radii-a) 0', '0 var(--radii-a)'],
  ['background-position', '12.50% 0, 0 0, -20px 0', '87.50% 0, 0 0, -20px 0'],
  ['background', 'url(left.png) left 1px top / 5% red', 'url(left.png) right 1px top / 5% red'],
  ['text-align', 'LEFT /* why */ !important', 'right !important'],
  ['justify-content', 'safe left', 'safe right'],
  ['transform', 'var(--a, rotate(1deg))', 'var(--a, rotate(-1deg))'],
  ['direction', 'ltr', 'rtl'],
  ['cursor', 'url(e-resize.png) 1 2, nesw-resize', 'url(e-resize.png) 1 2, nwse-resize'],
  ['transition', '1s left,margin-right 1s steps(2,end)', '1s right, margin-left 1s steps(2, end)'],
  ['will-change', 'left, --left', 'right, --left'],
  [
    '-webkit-mask-image',
    '-webkit-linear-gradient(left, red, tan)',
    '-webkit-linear-gradient(right, red, tan)',
  ],
])('%s: %j becomes %j', (property, value, expected) => {
  expect(flip(property, value)).toEqual([property, expected]);
});

test.each([
  ...[
    'grid-area',
    'animation-name',
    'animation',
    'font-family',
    'counter-reset',
    'container-name',
    'view-transition-name',
    'unknown',
    'constructor',
  ].map((property) => [property, 'left']),
  ['anchor-name', '--left'],
  ['--margin-left', '1px 2px 3px 4px'],
  ['background', '0 0'],
  ['float', 'var(--side, left)'],
  ['margin', '1px var(--rest) 2px'],
  ['border-radius', 'var(--corners) 0'],
  ['box-shadow', 'var(--x-or-colour) 2px 3px'],
  ['translate', 'var(--x-and-y) 3px'],
  ['rotate', 'var(--axis) 3deg'],
  ['background-position', 'var(--x) 10%'],
  ['background-image', 'linear-gradient(180deg, var(--left) 10%, red)'],
  ['background-image', 'conic-gradient(from 10deg at left, red, tan)'],
  ['background', 'url("a /* b */ left.png") /* left */ no-repeat'],
  ['margin-left', '/*@NOFLIP*/ 1px'],
  ['float', 'left "'],
])('%s: %j stays', (property, value) => {
  expect(flip(property, value)).toEqual([property, value]);
});

test('@noflip counts only in a comment', () => {
  expect(flip('background', 'url("/* @noflip */") left')[1]).toBe('url("/* @noflip */") right');
});

test('a very long value is mirrored', () => {
  const shadows = (x) => Array(20_000).fill(`${x} 0 red`).join();
  expect(flip('box-shadow', shadows('1px'))[1] === shadows('-1px')).toBe(true);
});

test.each([
  ['position-try-fallbacks', 'right, --left', 'position-try-fallbacks', 'left, --left'],
  [
    'padding-left',
    'max(1px, env(safe-area-inset-left))',
    'padding-right',
    'max(1px, env(safe-area-inset-right))',
  ],
  [
    'transform',
    'translate(var(--x,0),10px)',
    'transform',
    'scaleX(-1) translate(var(--x,0),10px) scaleX(-1)',
  ],
])('%s: %s is mirrored as a whole', (property, value, ...expected) => {
  expect(flip(property, value)).toEqual(expected);
});
