// Times the whole `atomsheet build` command, from the start of its process to the written file.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { blockOf, designFor } = require('./work');

const ROOT = path.resolve(__dirname, '..');

function manyVariants(properties) {
  const entries = Array.from({ length: 100 }, (_, index) => {
    const variant = Math.floor(index / 5);
    return [`v${variant}:${index % 5}`, { [properties(variant, index)]: `${index}px` }];
  });
  return [{ '@variants': Object.fromEntries(entries) }];
}

const MARGINS = [
  'margin',
  'marginTop',
  'marginBlock',
  'marginLeft',
  'marginInline',
  'marginBottom',
];
const many = (count) => Array.from({ length: count }, (_, index) => blockOf(designFor(index)));

const CASES = {
  '1,000 sheets, a file each': many(1000),
  '10,000 sheets, a file each': many(10_000),
  '20 variants of 5 values, none contending': manyVariants((variant) => `--v${variant}`),
  '20 variants of 5 values, all contending': manyVariants((_, index) => MARGINS[index % 6]),
};

for (const [name, blocks] of Object.entries(CASES)) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'atomsheet-'));
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules/atomsheet'), 'junction');
  blocks.forEach((block, index) => {
    const source = `import { createComponentStyles } from 'atomsheet';
      export const sheet = createComponentStyles(() => ({ root: ${JSON.stringify(block)} }));`;
    fs.writeFileSync(path.join(folder, `${index}.styles.ts`), source);
  });

  let summary;
  const seconds = [0, 1, 2].map(() => {
    const start = performance.now();
    const args = [path.join(ROOT, 'dist/cli.mjs'), 'build', '*.styles.ts', '--out', 'atoms.css'];
    summary = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    return (performance.now() - start) / 1000;
  });
  const [low, median, high] = seconds.sort((a, b) => a - b).map((each) => each.toFixed(2));
  console.log(`${name}: ${median} s (${low} to ${high}); ${summary.trim()}`);
  fs.rmSync(folder, { recursive: true });
}
