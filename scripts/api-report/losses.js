// Lists what one report has and a later one lacks.
const { createComparer } = require('./compare-shapes');
const { declarationOf, findGivenTypes } = require('./references');
const { isReference, referenceTo } = require('./shape');

function findLosses(before, after) {
  const { compare, compareMembers } = createComparer(before, after);
  const givenTypes = findGivenTypes(before);

  function compareNamed(olds, news, label, compareOne) {
    return Object.entries(olds).flatMap(([name, old]) =>
      name in news ? compareOne(old, news[name], label + name, name) : [`${label}${name} is gone`],
    );
  }

  const compareValues = (old, now, path) => compare(old, now, true, path);

  const compareTypesOf = (specifier) => (old, now, path, name) => {
    const isGiven = givenTypes.has(isReference(old) ? old : referenceTo(name, specifier));
    return compareMembers(declarationOf(before, old), declarationOf(after, now), isGiven, path);
  };

  function compareSamples(old, now, path) {
    return compare(old, now, path.endsWith('Result'), path);
  }

  function compareEntry(old, condition) {
    const { specifier } = old;
    const now = after.entries.find(
      (entry) => entry.specifier === specifier && entry.conditions.includes(condition),
    );
    if (!now) return [`${specifier} (${condition}) is gone`];
    return [
      ...old.exports
        .filter((name) => !now.exports.includes(name))
        .map((name) => `${specifier} (${condition}) no longer exports ${name}`),
      ...compareNamed(old.values, now.values, `${specifier}: `, compareValues),
      ...compareNamed(old.types, now.types, `${specifier}: type `, compareTypesOf(specifier)),
    ];
  }

  const losses = [
    ...before.commands
      .filter((command) => !after.commands.includes(command))
      .map((command) => `${command} is gone`),
    ...before.entries.flatMap((old) => old.conditions.flatMap((each) => compareEntry(old, each))),
    ...compareNamed(before.samples, after.samples, 'sample ', compareSamples),
  ];
  return [...new Set(losses)];
}

module.exports = { findLosses };
