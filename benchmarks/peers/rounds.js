const ROUNDS = Number(process.env.ROUNDS ?? 5);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1)
  throw new Error('ROUNDS must be a whole number above 0.');

/** For samples that are slow, and that no close comparison rests on. */
const FEW_ROUNDS = Math.ceil(ROUNDS / 2);

function summarise(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => {
    const at = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
    return below + (above - below) * (at % 1);
  });
  return { low, median, high };
}

/**
 * Runs the contenders in turn. One with fewer rounds has them spread over the same time, so that
 * all meet the same load on the host. Gives the median and quartiles of each figure, by name.
 */
async function takeTurns(names, roundsFor, run) {
  const most = Math.max(...names.map(roundsFor));
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < most; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const taken = samples.get(name);
      if (taken.length * most <= round * roundsFor(name)) taken.push(await run(name));
    }
  }
  const figuresOf = (taken) =>
    Object.fromEntries(
      Object.keys(taken[0]).map((key) => [key, summarise(taken.map((each) => each[key]))]),
    );
  return new Map([...samples].map(([name, taken]) => [name, figuresOf(taken)]));
}

module.exports = { FEW_ROUNDS, ROUNDS, takeTurns };
