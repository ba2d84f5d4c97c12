// What the package adds to two tiny compiled apps: the exports that the compiler made them import.
const fs = require('node:fs');
const { measure } = require('../../scripts/size');
const { ENTRY } = require('./contenders/shared');
const { compileFolder, writeFolder } = require('./folders');

const SHEETS = `
  import { createComponentStyles } from 'atomsheet';
  import { useStyles } from 'atomsheet/react';

  const sheet = createComponentStyles(() => ({
    root: { padding: 8, ':hover': { opacity: 0.9 }, '@variants': { 'size:lg': { paddingLeft: 16 } } },
  }));
  export const App = ({ size, className }) => <p className={useStyles(sheet)({ size }, 'root', [className])} />;`;

const SYSTEM = `
  import { createSystem } from 'atomsheet';
  import { createStyled, ThemeProvider, useThemeStyles } from 'atomsheet/react';

  const system = createSystem({ tokens: { colors: { text: '#111' }, space: { 1: 8, 2: 16 } } });
  const styled = createStyled(system);
  const dark = system.createTheme('dark', { scheme: 'dark', tokens: { colors: { text: '#eee' } } });
  const globals = system.createThemeStyles(() => ({ body: { margin: 0, color: '$text' } }));
  const Text = styled('p', { padding: '$1', '@variants': { 'size:lg': { paddingLeft: '$2' } } });
  export function App(props) {
    useThemeStyles(globals);
    return <ThemeProvider theme={dark}><Text {...props} /></ThemeProvider>;
  }`;

/** The names that a module imports from the package, by entry point. A bare import adds nothing. */
function importsOf(code) {
  const imports = {};
  for (const [line, entry] of code.matchAll(/^import [^;]* from "(atomsheet[^"]*)";/gm)) {
    const names = /^import \{([^}]*)\}/.exec(line)?.[1].match(/[\w$]+(?: as [\w$]+)?/g);
    if (!names) throw new Error(`The size of this import is not known: ${line}`);
    imports[entry] = [
      ...new Set([...(imports[entry] ?? []), ...names.map((name) => name.split(' ')[0])]),
    ];
  }
  return imports;
}

async function sizeOf(name, source) {
  const folder = writeFolder(name, { [ENTRY]: source });
  const code = fs.readFileSync(compileFolder('Atomsheet compiled', folder), 'utf8');
  return (await measure(importsOf(code), folder)).esbuildBytes;
}

/** Gzipped bytes, minified by esbuild, as `npm run size` counts them. */
exports.runtimeSizes = async () => ({
  sheets: await sizeOf('tiny sheets', SHEETS),
  system: await sizeOf('tiny system', SYSTEM),
});
