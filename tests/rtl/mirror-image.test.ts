// The reference is the browser's own reflection: the same style, in a frame with `scale: -1 1`.
import { flip } from 'atomsheet/rtl';
import { useBrowser } from '../support/browser';

const SIZE = 100;
const TILE = 'linear-gradient(red, blue)';
const TILED = `background-image:${TILE};background-size:20px 20px;background-repeat:no-repeat`;
const TURNED = 'transform:scale(.5,.8)';
const BORDERED = 'border:6px solid';

/** A declaration, and symmetrical styles that make it show. */
const CASES = [
  ['margin', '1px 2px 3px 14px'],
  ['margin-left', 'calc(5px + 10%)'],
  ['padding', '1px 2px 3px var(--length)', 'background-clip:content-box'],
  ['inset', '1px 20px 3px 4px', 'position:absolute;width:auto'],
  ['left', '12px', 'position:relative'],
  ['left', 'calc(anchor(--left RIGHT) + 3px)', 'position:absolute'],
  ['right', 'anchor(--left 25%)', 'position:absolute'],
  ['position-area', 'bottom span-left', 'position:absolute;position-anchor:--left'],
  ['float', 'LEFT !important'],
  ['justify-self', 'safe right', 'margin:0'],
  ['border-left', '8px solid blue'],
  ['border-width', '1px 2px 3px 12px', BORDERED],
  ['border-color', 'red rgb(0 200 0) tan blue', BORDERED],
  ['border-top-left-radius', '30px 20px'],
  ['border-radius', '30px 0'],
  ['border-radius', '30px 0 15px'],
  ['border-radius', '30px 0 10px 20px/10px 30px'],
  ['border-radius', 'calc(60px / 2) 0 / var(--pair)'],
  ['box-shadow', 'rgb(10 20 30) 12px 3px, inset -9px 0 color-mix(in srgb, red 10%, blue)'],
  ['box-shadow', 'var(--colors-a) var(--space-a) 4px'],
  ['filter', 'drop-shadow(blue 12px 3px)'],
  ['translate', 'calc(10px + 2px) 3px'],
  ['translate', 'var(--length) var(--length) 0'],
  ...['20deg', 'z 20deg', '1 2 3 40deg', '40deg 1 2 3'].map((value) => ['rotate', value]),
  ...[
    'translate(10px, 5px) rotate(20deg)',
    'TRANSLATEX(min(12px, 50%))',
    'translate(var(--list))',
    'translate3d(9px, var(--list))',
    'skew(20deg, 10deg)',
    'skewX(20deg) skewY(-5deg)',
    'perspective(90px) rotateY(40deg) rotateX(20deg)',
    'perspective(90px) rotate3d(1, 2, 3, 40deg)',
    'matrix(1, .2, .3, 1, 9, 4)',
    'matrix3d(1,.2,.1,.004, .3,1,0,.002, .1,0,1,0, 9,4,0,1)',
  ].map((value) => ['transform', value]),
  ...['0 0', 'top left', '10px 5px', '12.5% 0', 'var(--space-a) top'].map((value) => [
    'transform-origin',
    value,
    TURNED,
  ]),
  ...['0% 0', '20% 50%', 'left 3px top 5px', 'bottom right'].map((value) => [
    'background-position',
    value,
    TILED,
  ]),
  ['background', `${TILE} 10% 4px / 10px 20px no-repeat, ${TILE} right / 20% no-repeat`],
  ['mask', `${TILE} 0% 0 / 20px 20px no-repeat`],
  ...[
    'linear-gradient(to top left, red, blue)',
    'linear-gradient(in oklab 70deg, red 10%, blue)',
    'repeating-linear-gradient(.2turn, red, blue 50px)',
    'radial-gradient(30px at 10px 20px, red, blue)',
  ].map((value) => ['background-image', value]),
].map(([property, value, rest = '']) => ({ property, value, rest }));

const STYLE = `
  body { margin: 0; --length: 11px; --pair: 20px 20px; --list: 12px, 4px; --space-a: 9px; --colors-a: blue }
  section { display: flex }
  div { position: relative; width: ${SIZE}px; height: ${SIZE}px; overflow: hidden; anchor-scope: all }
  p { box-sizing: border-box; width: 50px; height: 50px; margin: 20px auto; background: crimson }
  i { position: absolute; top: 0; left: 30px; width: 40px; height: 9px; anchor-name: --left }`;

function rowOf({ property, value, rest }) {
  const cell = (declaration, frame) =>
    `<div style="${frame}"><i></i><p style="${rest};${declaration.join(':')}"></p></div>`;
  const once = flip(property, value);
  return `<section>${[
    cell([property, value], ''),
    cell([property, value], 'scale:-1 1'),
    cell(once, 'direction:rtl'),
    cell(flip(...once), ''),
    cell([property, value], 'direction:rtl'),
  ].join('')}</section>`;
}

/** Runs in the page: for each row, how many pixels clearly differ between some pairs of cells. */
async function compareCells({ picture, size, rows }) {
  const image = new Image();
  image.src = `data:image/png;base64,${picture}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);

  return Array.from({ length: rows }, (_, row) => {
    const [plain, reflected, once, twice, unflipped] = [0, 1, 2, 3, 4].map(
      (column) => context.getImageData(column * size, row * size, size, size).data,
    );
    const distance = (a, b) => {
      let count = 0;
      for (let at = 0; at < a.length; at += 4) {
        if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 80)) count++;
      }
      return count;
    };
    return {
      once: distance(once, reflected),
      twice: distance(twice, plain),
      unflipped: distance(unflipped, reflected),
    };
  });
}

/** Edges are smoothed a little differently in a reflection. */
const TOLERANCE = 12;

const browser = useBrowser();

let distances;
beforeAll(async () => {
  const page = await browser.open(`<style>${STYLE}</style>${CASES.map(rowOf).join('')}`, {
    viewport: { width: 5 * SIZE, height: CASES.length * SIZE },
  });
  const picture = (await page.screenshot()).toString('base64');
  distances = await page.evaluate(compareCells, { picture, size: SIZE, rows: CASES.length });
});

test.each(CASES.map((each, row) => ({ ...each, row })))(
  '$property: $value looks like its reflection, and like itself when flipped twice',
  ({ row }) => {
    expect(distances[row].unflipped).toBeGreaterThan(TOLERANCE);
    expect(distances[row].once).toBeLessThanOrEqual(TOLERANCE);
    expect(distances[row].twice).toBeLessThanOrEqual(TOLERANCE);
  },
);
