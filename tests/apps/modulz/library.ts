import fs from 'node:fs';
import path from 'node:path';
import { bundle } from '../../support/browser';

/** Runs in the page: shows each case in both frames, and compares them. */
async function compareInPage({ names, triesVariants }) {
  const frames = [...document.querySelectorAll('iframe')];
  const [real, ours] = frames.map((frame) => frame.contentWindow);
  const result = { components: [], skipped: [], cases: 0, differences: [] };
  // Generated names differ.
  const plain = (value) => value?.replace(/\bk-[a-z\d]+/gi, 'keyframes').replace(/\s+/g, ' ');

  function compare(label) {
    const [expected, actual] = [real, ours].map((side) => side.subject.readStyles());
    if (expected.length !== actual.length) return result.differences.push(`${label}: other nodes`);
    for (const [index, { node, values }] of expected.entries()) {
      const others = actual[index].values;
      const name = [...values.keys(), ...others.keys()].find(
        (each) =>
          values.get(each) !== others.get(each) &&
          plain(values.get(each)) !== plain(others.get(each)),
      );
      if (!name) continue;
      return result.differences.push(
        `${label} ${node}[${index}] ${name}: ${others.get(name)}, not ${values.get(name)}`,
      );
    }
  }

  for (const name of names) {
    real.seenVariants.clear();
    if (!(await real.subject.show(name, {}))) {
      result.skipped.push(name);
      continue;
    }
    result.components.push(name);
    const choices = [...real.seenVariants.values()].map((match) =>
      Object.fromEntries(
        Object.entries(match).map(([key, value]) => [
          key,
          value === 'true' || (value !== 'false' && value),
        ]),
      ),
    );
    for (const props of triesVariants ? [{}, ...choices] : [{}]) {
      for (const side of [real, ours]) await side.subject.show(name, props);
      for (const width of [400, 1300]) {
        for (const frame of frames) frame.width = width;
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        for (const scheme of ['light', 'dark']) {
          for (const side of [real, ours]) side.subject.setTheme(scheme);
          compare(`${name} ${JSON.stringify(props)} ${scheme} ${width}`);
          result.cases++;
        }
      }
    }
  }
  return result;
}

/**
 * Runs a library that `project` has installed on Stitches and, by an alias alone, on Atomsheet.
 * `source` calls `expose`, and exports the `names` of the components.
 */
export async function compareLibrary(browser, project, source, { triesVariants = true } = {}) {
  for (const file of ['library-page.js', 'stitches-spy.js']) {
    fs.copyFileSync(path.join(__dirname, file), path.join(project, file));
  }
  const aliases = [
    {
      '@stitches/react': './stitches-spy.js',
      'real-stitches': './node_modules/@stitches/react/dist/index.mjs',
    },
    { '@stitches/react': 'atomsheet/stitches' },
  ];

  // One above the other, so that the browser throttles neither.
  const page = await browser.open(
    `<iframe height="300" srcdoc="<!doctype html>"></iframe><br>`.repeat(2),
    {
      viewport: { width: 1400, height: 700 },
    },
  );
  for (const [index, alias] of aliases.entries()) {
    const stdin = { contents: source, loader: 'tsx', resolveDir: project };
    const options = {
      mode: 'production',
      stdin,
      alias,
      absWorkingDir: project,
      tsconfig: undefined,
      logLevel: 'error',
    };
    await page.frames()[index + 1].addScriptTag({ content: await bundle('', options) });
  }
  const names = await page.frames()[1].evaluate('app.names');
  return page.evaluate(compareInPage, { names, triesVariants });
}
