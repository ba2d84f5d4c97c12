// Runs a contender's plugin on the app in the current folder. Each build has a process of its own,
// because StyleX's plugin keeps the rules of earlier builds.
const { build } = require('esbuild');
const { CONTENDERS } = require('./contenders');
const { ENTRY } = require('./contenders/shared');

const [name, hasParent] = process.argv.slice(2);
const plugin = CONTENDERS[name].plugin(process.cwd(), hasParent === 'true');

build({
  entryPoints: [ENTRY],
  plugins: [plugin],
  outdir: 'out',
  bundle: true,
  packages: 'external',
  format: 'esm',
  jsx: 'automatic',
  minifySyntax: true,
}).catch(() => (process.exitCode = 1));
