// Follows a report's references to its public types.
const { isParameter, isReference, isTypeParameter, membersOf } = require('./shape');

/** The type parameters and the body of a public type, whichever entry it is listed under. */
function declarationOf(report, type) {
  if (!isReference(type)) return type;
  const [name, specifier] = type.slice(1).split(' from ');
  return report.entries.find((entry) => entry.specifier === specifier).types[name];
}

/** References to the types that the package hands out. Users write values of the others. */
function findGivenTypes(report) {
  const seen = { given: new Set(), accepted: new Set() };

  function visit(shape, isGiven) {
    if (isReference(shape)) {
      const known = isGiven ? seen.given : seen.accepted;
      if (known.has(shape)) return;
      known.add(shape);
      visit(declarationOf(report, shape).is, isGiven);
    } else if (Array.isArray(shape)) {
      for (const each of shape) visit(each, isGiven);
    } else if (typeof shape === 'object') {
      for (const [name, member] of membersOf(shape)) {
        if (!isTypeParameter(name)) {
          visit(member.shape, isParameter(name) ? !isGiven : isGiven);
        }
      }
    }
  }

  for (const { values } of report.entries) visit(Object.values(values), true);
  return seen.given;
}

module.exports = { declarationOf, findGivenTypes };
