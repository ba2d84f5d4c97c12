// Type-checks one generated project on the built Atomsheet and on Stitches, in turns.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const CHAINS = 50; // Each is a component and three levels of extension: 200 components.
const ROUNDS = 3;
const VALUES = ['a', 'b', 'c'];

const styleOf = (seed) => `{ padding: ${seed}, color: '$c${seed % 3}' }`;
const TOKENS = "{ colors: { c0: 'red', c1: 'blue', c2: 'lime' } }";

const DIALECTS = {
  atomsheet: {
    setUp: `import { createSystem } from 'atomsheet';
      import { createStyled } from 'atomsheet/react';
      const styled = createStyled(createSystem({ tokens: ${TOKENS}, media: { md: 'print' } }));`,
    responsive: "{ initial: 'a', md: 'b' }",
    variants: (names, seed) =>
      `'@variants': { ${names.flatMap((name) => VALUES.map((value) => `'${name}:${value}': ${styleOf(seed++)}`))} },
       '@defaults': { ${names[0]}: 'a' }`,
  },
  stitches: {
    setUp: `import { createStitches } from '@stitches/react';
      const { styled } = createStitches({ theme: ${TOKENS}, media: { md: 'print' } });`,
    responsive: "{ '@initial': 'a', '@md': 'b' }",
    variants: (names, seed) =>
      `variants: { ${names.map((name) => `${name}: { ${VALUES.map((value) => `${value}: ${styleOf(seed++)}`)} }`)} },
       defaultVariants: { ${names[0]}: 'a' }`,
  },
};

function generate({ setUp, variants, responsive }) {
  const components = Array.from({ length: CHAINS * 4 }, (_, index) => {
    const level = index % 4;
    const names = ['size', 'tone', 'look', 'edge', 'pace'].map((name) => name + level);
    return `const C${index} = styled(${level ? `C${index - 1}` : "'button'"}, {
        display: 'flex', margin: ${index}, '&:hover': ${styleOf(index)}, ${variants(names, index)} });
      export const use${index} = () => <C${index} size0="b" ${names[1]}={${responsive}} id="x" />;`;
  });
  return [setUp, ...components].join('\n');
}

function secondsToCheck(file) {
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --extendedDiagnostics --jsx react-jsx --module preserve --target es2022';
  const compiler = require.resolve('typescript/lib/tsc.js');
  const report = execFileSync('node', [compiler, file, ...flags.split(' ')], { encoding: 'utf8' });
  return Number(/Total time:\s+([\d.]+)s/.exec(report)[1]);
}

const folder = path.join(__dirname, 'dist');
fs.mkdirSync(folder, { recursive: true });
const runs = Object.entries(DIALECTS).map(([name, dialect]) => {
  const file = path.join(folder, `${name}.tsx`);
  fs.writeFileSync(file, generate(dialect));
  return { name, file, seconds: [] };
});
for (let round = 0; round < ROUNDS; round++) {
  for (const run of runs) run.seconds.push(secondsToCheck(run.file));
}
for (const { name, seconds } of runs)
  console.log(name.padEnd(12), seconds.sort((a, b) => a - b).join(' '), 's');
