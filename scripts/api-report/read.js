// Makes the report of a built package.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { readCommands } = require('./commands');
const { createDescriber } = require('./describe');
const { listEntries } = require('./entries');
const { exportsOf, isInside, loadScripts, loadTypes } = require('./program');
const { referenceTo } = require('./shape');

const NAMED_UNIONS = `
  export type ElementType = import('react').ElementType;
  export type ReactNode = import('react').ReactNode;`;

const isType = ([, symbol]) => symbol.flags & ts.SymbolFlags.Type;
const isValue = ([, symbol]) => symbol.flags & ts.SymbolFlags.Value;

/** A type that several entries export goes by the first. */
function nameTypes(program, entries) {
  const names = new Map();
  for (const { specifier, types } of entries) {
    for (const [name, symbol] of types ? exportsOf(program, types).filter(isType) : []) {
      if (!names.has(symbol)) names.set(symbol, referenceTo(name, specifier));
    }
  }
  return names;
}

/** Lists an entry once for all the conditions under which it is the same. */
function groupConditions(described) {
  const groups = new Map();
  for (const { condition, ...entry } of described) {
    const key = JSON.stringify(entry);
    if (!groups.has(key)) groups.set(key, { specifier: entry.specifier, conditions: [], ...entry });
    groups.get(key).conditions.push(condition);
  }
  return [...groups.values()];
}

/** `samples` is the text of a module that applies the package's generics: see api/samples.mts. */
function readApi(packageFolder, samples = '') {
  const folder = fs.realpathSync(packageFolder);
  const entries = listEntries(folder);
  // Inside the package, a module can import it by its name.
  const samplesFile = path.join(folder, 'samples.mts');
  const unionsFile = path.join(__dirname, 'named-unions.mts');
  const program = loadTypes(
    entries.flatMap(({ types }) => types ?? []),
    new Map([
      [samplesFile, samples],
      [unionsFile, NAMED_UNIONS],
    ]),
  );
  const isScript = (file) => /\.[cm]?js$/.test(file);
  const scripts = loadScripts(entries.map(({ code }) => code).filter(isScript));

  const publicNames = nameTypes(program, entries);
  const { bases, describeType, describeValue } = createDescriber(program, {
    publicNames,
    namedUnions: exportsOf(program, unionsFile).map(([name, symbol]) => [
      name,
      program.getTypeChecker().getDeclaredTypeOfSymbol(symbol),
    ]),
    isOwn: ({ fileName }) => isInside(folder, fileName),
  });

  function describeEntry({ specifier, condition, code, types }) {
    const declared = types ? exportsOf(program, types) : [];
    const describeOnce = ([name, symbol]) => {
      const first = publicNames.get(symbol);
      return [name, first === referenceTo(name, specifier) ? describeType(symbol) : first];
    };
    return {
      specifier,
      condition,
      exports: isScript(code) ? exportsOf(scripts, code).map(([name]) => name) : [],
      values: Object.fromEntries(
        declared.filter(isValue).map(([name, symbol]) => [name, describeValue(symbol)]),
      ),
      types: Object.fromEntries(declared.filter(isType).map(describeOnce)),
    };
  }

  return {
    commands: readCommands(folder),
    entries: groupConditions(entries.map(describeEntry)),
    samples: Object.fromEntries(
      exportsOf(program, samplesFile)
        .filter(isType)
        .map(([name, symbol]) => [name, describeType(symbol).is]),
    ),
    bases: bases(),
  };
}

module.exports = { readApi };
