// Finds what a shape has lost. That depends on whether the package gives it or accepts it.
const { includes, isLiteral, kindOf } = require('./leaves');
const { declarationOf } = require('./references');
const { UNSEEN, isCall, isParameter, isReference, isTypeParameter, membersOf } = require('./shape');

const isObject = (shape) => typeof shape === 'object';
const isItem = (name) => /^\[\d*\]$/.test(name);
const show = (shape) => (isObject(shape) ? `{ ${Object.keys(shape).join(', ')} }` : shape);

function alternativesOf(shape) {
  return [shape].flat().flatMap((each) => (each === 'boolean' ? ['false', 'true'] : [each]));
}

/** The losses of the best candidate, or `fallback` if there is no candidate. */
function fewest(candidates, fallback) {
  return candidates.toSorted((a, b) => a.length - b.length)[0] ?? [fallback];
}

function pathTo(path, name) {
  if (isParameter(name)) return `${path}(${name})`;
  if (name === 'result') return `${path}()`;
  return name === 'is' ? path : path + name;
}

/** The member that takes over from a missing one: a rest parameter, an array or an index. */
function standInFor(name, members) {
  if (isParameter(name)) return members.get('...');
  if (isItem(name)) return members.get('[]');
  return /^[.[]/.test(name) ? members.get('[string]') : undefined;
}

/** Gives functions of `(before, after, isGiven, path)` that list losses, for two reports. */
function createComparer(oldReport, newReport) {
  const bases = { ...oldReport.bases, ...newReport.bases };
  /** The pairs with a reference that are being compared, at which a recursive type stops. */
  const open = new Set();

  function compare(before, after, isGiven, path) {
    const [olds, news] = [before, after].map(alternativesOf);
    if (olds.includes(UNSEEN) || news.includes(UNSEEN)) return [];
    const match = (old, now) => compareAlternative(old, now, isGiven, path);

    if (!isGiven) {
      return olds.flatMap((old) =>
        fewest(
          news.map((now) => match(old, now)).filter(Boolean),
          `${path} no longer accepts ${show(old)}`,
        ),
      );
    }
    if (before === 'void') return [];
    const extendsList = (now) =>
      isLiteral(now) && olds.some((old) => isLiteral(old) && kindOf(old) === kindOf(now));
    const gained = news
      .filter((now) => !extendsList(now))
      .flatMap((now) =>
        fewest(
          olds.map((old) => match(old, now)).filter(Boolean),
          `${path} may now give ${show(now)}`,
        ),
      );
    const dropped = olds
      .filter((old) => isLiteral(old))
      .filter((old) => !news.some((now) => !isObject(now) && includes(now, old, bases)));
    return [...gained, ...dropped.map((old) => `${path} no longer gives ${old}`)];
  }

  /** Gives nothing if the two have nothing in common. */
  function compareAlternative(before, after, isGiven, path) {
    const [wide, narrow] = isGiven ? [before, after] : [after, before];
    if (!isObject(wide) && includes(wide, narrow, bases)) return [];
    // Only the compiler can tell that a block takes Aesthetic's `Rule`, so the consumer program does.
    if (narrow === 'Rule' && isObject(wide) && '.@variants?' in wide) return [];
    if (![before, after].every((shape) => isObject(shape) || isReference(shape))) return undefined;
    if (isObject(before) && isObject(after)) return compareMembers(before, after, isGiven, path);

    const pair = JSON.stringify([before, after, isGiven]);
    if (open.has(pair)) return [];
    open.add(pair);
    const losses = compare(bodyOf(oldReport, before), bodyOf(newReport, after), isGiven, path);
    open.delete(pair);
    return losses;
  }

  function bodyOf(report, shape) {
    return isReference(shape) ? declarationOf(report, shape).is : shape;
  }

  /** Compares two objects, two signatures or two declarations of a type. */
  function compareMembers(before, after, isGiven, path) {
    const [olds, news] = [before, after].map(membersOf);
    const givesMember = (name) => !isTypeParameter(name) && isGiven !== isParameter(name);
    // A call that had no type arguments has the new ones inferred.
    const isInferred = (name) => isTypeParameter(name) && olds.has('result') && !olds.has('<0>');

    const changed = [...olds].flatMap(([name, old]) => {
      const now = news.get(name) ?? standInFor(name, news);
      if (!now) return [`${pathTo(path, name)} is gone`];
      if (isCall(name)) return compareOverloads(old.shape, now.shape, isGiven, path);
      return compareMember(name, old, now, givesMember(name), pathTo(path, name));
    });
    const demanded = [...news]
      .filter(([name, now]) => !olds.has(name) && !now.isOptional && !givesMember(name))
      .filter(([name]) => !isInferred(name) && (isItem(name) || !name.startsWith('[')))
      .filter(([name]) => name !== '[]')
      .map(([name]) => `${pathTo(path, name)} is new and required`);
    return [...changed, ...demanded];
  }

  function compareMember(name, old, now, isGiven, path) {
    const faults = isGiven
      ? [
          !old.isOptional && now.isOptional && 'may now be missing',
          !old.isReadonly && now.isReadonly && 'is now read-only',
        ]
      : [
          old.isOptional && !now.isOptional && 'is now required',
          isItem(name) && old.isReadonly && !now.isReadonly && 'must now be mutable',
        ];
    return [
      ...faults.filter(Boolean).map((fault) => `${path} ${fault}`),
      ...compare(old.shape, now.shape, isGiven, path),
    ];
  }

  function compareOverloads(olds, news, isGiven, path) {
    return olds.flatMap((old) =>
      fewest(news.map((now) => compareMembers(old, now, isGiven, path))),
    );
  }

  return { compare, compareMembers };
}

module.exports = { createComparer };
