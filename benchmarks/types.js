// Type-checks generated projects on the built Atomsheet and on Stitches, in turns.
// Usage: types.js [chains] [wrappers] [tokens]
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { DIALECTS, PROJECTS, TOKEN_SETS } = require('./types-projects');

const ROUNDS = 3;
const COUNTS = { chains: 50, wrappers: 20, tokens: 30 };
const FLAGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --extendedDiagnostics --jsx react-jsx --module preserve --target es2022';

/** Runs the compiler, and then prints the processor time, which other programs disturb less. */
const COMPILER = `process.on('exit', () => console.log('CPU:', process.cpuUsage().user / 1e6));
  require(${JSON.stringify(require.resolve('typescript/lib/tsc.js'))});`;

function check(file) {
  const input = ['-e', COMPILER, 'tsc', file, ...FLAGS.split(' ')];
  const report = execFileSync('node', input, { encoding: 'utf8', timeout: 300_000 });
  const read = (name) => Number(new RegExp(`${name}:\\s+([\\d.]+)`).exec(report)[1]);
  return { seconds: read('CPU').toFixed(2), instantiations: read('Instantiations') };
}

const folder = path.join(__dirname, 'dist');
fs.mkdirSync(folder, { recursive: true });

const named = process.argv.slice(2);

for (const [project, generate] of Object.entries(PROJECTS)) {
  if (named.length && !named.includes(project)) continue;
  const runs = Object.entries(project === 'tokens' ? TOKEN_SETS : DIALECTS).map(([name, form]) => {
    const file = path.join(folder, `${project}-${name}.tsx`);
    fs.writeFileSync(file, generate(form, COUNTS[project]));
    return { name, file, results: [] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) run.results.push(check(run.file));
  }
  for (const { name, results } of runs) {
    const times = results.map(({ seconds }) => seconds).sort((a, b) => a - b);
    const count = `${results[0].instantiations} instantiations`;
    console.log(project.padEnd(10), name.padEnd(16), times.join(' '), 's', count);
  }
}
