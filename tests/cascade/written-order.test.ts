import { useBrowser } from '../support/browser';
import { scramble } from './atomic';
import { findMismatches, longhandsOf, snapshot } from './compare';
import { createRandom } from './random';
import { toCssName } from './reference';
import { generateWholeSheets, PROPERTIES, renderNative, renderWhole } from './whole-sheets';

const SEED = Number(process.env.SEED ?? 1);
const SCENES = Number(process.env.RUNS ?? 200);

const browser = useBrowser();

describe(`${SCENES} generated sheets whose elements style each other`, () => {
  let page, options, scenes, expected;

  const mismatchesOf = async (rendered) =>
    findMismatches(await snapshot(page, rendered, options), expected);

  beforeAll(async () => {
    page = await browser.open();
    options = { properties: await longhandsOf(page, PROPERTIES.map(toCssName)), widths: [800] };
    scenes = generateWholeSheets(SEED, SCENES);
    expected = await snapshot(page, renderNative(scenes), options);
  });

  it('look under written order as one file of native CSS does, in any order of the atoms', async () => {
    const { html, css } = renderWhole(scenes, { order: 'written' });
    expect((await mismatchesOf({ html, css })).slice(0, 10)).toEqual([]);

    const lines = css.split('\n');
    const isStatement = (line) => line.endsWith(';');
    const atoms = scramble(
      lines.filter((line) => !isStatement(line)).join('\n'),
      createRandom(SEED),
    );
    const shuffled = [...lines.filter(isStatement), atoms].join('\n');
    expect((await mismatchesOf({ html, css: shuffled })).slice(0, 10)).toEqual([]);
  });

  it('differ from it under the default order', async () => {
    const mismatches = await mismatchesOf(renderWhole(scenes));
    expect(new Set(mismatches.map(({ scene }) => scene)).size).toBeGreaterThan(SCENES / 10);
  });
});
