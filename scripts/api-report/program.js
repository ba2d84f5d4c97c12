// Loads the files of a built package into the TypeScript compiler.
const path = require('node:path');
const ts = require('typescript');

const NODE_MODULES = path.join(__dirname, '../../node_modules');

const OPTIONS = {
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
  typeRoots: [path.join(NODE_MODULES, '@types')],
  strict: true,
  // Tells `name?: string` from `name?: string | undefined`, which accepts more.
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Whether a file belongs to the package in `folder`, rather than to a dependency. */
function isInside(folder, file) {
  const parts = path.relative(folder, file).split(path.sep);
  return parts[0] !== '..' && !parts.includes('node_modules');
}

/** The standard library and the dependencies, which are most of the work and never change. */
const dependencies = new Map();

/** Loads declaration files. `virtualFiles` maps further file names to their text. */
function loadTypes(files, virtualFiles) {
  const host = ts.createCompilerHost(OPTIONS);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (file) => virtualFiles.get(file) ?? ts.sys.readFile(file);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(NODE_MODULES)) return parse(file, ...rest);
    if (!dependencies.has(file)) dependencies.set(file, parse(file, ...rest));
    return dependencies.get(file);
  };
  const program = ts.createProgram([...files, ...virtualFiles.keys()], OPTIONS, host);

  const errors = [...virtualFiles.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  if (errors.length) {
    throw new Error(`The samples no longer compile:\n${ts.formatDiagnostics(errors, host)}`);
  }
  return program;
}

/** Loads scripts without running them: some need a framework or a bundler. */
function loadScripts(files) {
  return ts.createProgram(files, { ...OPTIONS, allowJs: true, noLib: true, lib: [], types: [] });
}

/** The exports of a file as `[name, symbol]`, by name, with re-exports followed. */
function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  // `getSymbolAtLocation` knows only ES modules.
  const module = checker.getSymbolAtLocation(source) ?? source.symbol;
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(({ name }) => name !== '__esModule')
    .map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

module.exports = { exportsOf, isInside, loadScripts, loadTypes };
