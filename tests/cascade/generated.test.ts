import { useBrowser } from '../support/browser';
import { renderAtomic, scramble, stripLevels } from './atomic';
import { findMismatches, longhandsOf, snapshot } from './compare';
import { generateScenes } from './generator';
import { createRandom } from './random';
import { renderPlain, toCssName } from './reference';
import { FAMILIES, WIDTHS } from './vocabulary';

const SEED = Number(process.env.SEED ?? 1);
const SCENES = 500;

const browser = useBrowser();

describe('1,000 generated elements that are built to contend', () => {
  let page, properties, atomic, expected;

  const mismatchesWith = async (css, widths = WIDTHS) =>
    findMismatches(await snapshot(page, { ...atomic, css }, { properties, widths }), expected);

  beforeAll(async () => {
    const scenes = generateScenes(SEED, SCENES);
    page = await browser.open();
    properties = await longhandsOf(page, FAMILIES.flatMap(Object.keys).map(toCssName));
    expected = await snapshot(page, renderPlain(scenes), { properties, widths: WIDTHS });
    atomic = renderAtomic(scenes);
  });

  it('look as they do in plain CSS, at three widths', async () => {
    expect((await mismatchesWith(atomic.css)).slice(0, 10)).toEqual([]);
  });

  it('look the same when the rules are shuffled and duplicated', async () => {
    const css = scramble(atomic.css, createRandom(SEED));
    expect((await mismatchesWith(css)).slice(0, 10)).toEqual([]);
  });

  it('differ from plain CSS when the levels are taken out', async () => {
    const mismatches = await mismatchesWith(stripLevels(atomic.css), [WIDTHS[1]]);
    expect(new Set(mismatches.map(({ scene }) => scene)).size).toBeGreaterThan(SCENES / 10);
  });
});
