import { DEV } from '../development';
import { refuse } from '../error';
import { MAX_ENTRIES } from '../limits';
import type { Declaration } from '../model/declaration';
import type { BlockModel, Term } from '../model/sheet';
import { contend } from './contention';
import { isKnown, narrow, type Region } from './region';
import type { Step } from './steps';

/*
 * A responsive choice becomes a stack: what `initial` turns on, then what each condition turns on,
 * under that condition. A declaration is put under the negation of a later condition only if that
 * one neither keeps it on nor sets its property, since CSS takes a query that it cannot evaluate as
 * false even when negated.
 */

/** A declaration on its way to a range. */
export interface Pending {
  readonly block: BlockModel;
  readonly declaration: Declaration;
  /** The terms of its block that are still to be resolved. */
  readonly terms: readonly Term[];
  readonly region: Region;
}

/** A responsive variant: its steps, of which the first is `initial`, and what each turns on. */
export interface Choice {
  readonly name: string;
  readonly steps: readonly Step[];
  isOn(terms: readonly Term[], step: Step): boolean;
}

/** Past this many copies of other declarations, negating every condition takes less CSS. */
const MAX_COPIES = 32;

const contends = (item: Pending, others: readonly Pending[]): boolean =>
  others.some((other) => contend(item.declaration, other.declaration));

/** The part of a region in which a step's condition holds, unless a later step always wins there. */
function regionAt(region: Region, steps: readonly Step[], index: number): Region | undefined {
  const part = index ? narrow(region, steps[index]!.condition, true) : region;
  const isPassed = ({ condition }: Step): boolean => isKnown(part!, { condition, isTrue: true });
  return part && !steps.slice(index + 1).some(isPassed) ? part : undefined;
}

/** Two items with one key are in the same slot wherever both are on. */
function keyOf({ declaration, terms }: Pending): string {
  return JSON.stringify([terms, declaration.isImportant]) + declaration.slot;
}

/** Stacks some items, step on step. One that does not vary is repeated only where it must win. */
function stack(
  items: readonly Pending[],
  varying: ReadonlySet<Pending>,
  choice: Choice,
): Pending[] {
  const { name, steps, isOn } = choice;
  const resolved = (item: Pending): Pending => ({
    ...item,
    terms: item.terms.filter((term) => term.name !== name),
  });

  let count = 0;
  const layers = steps.map((step, index) => {
    const layer: Pending[] = [];
    for (const item of items) {
      if (varying.has(item)) {
        const region = isOn(item.terms, step) && regionAt(item.region, steps, index);
        if (region) layer.push({ ...item, region });
      } else if (!index) {
        layer.push(item);
      } else if (contends(item, layer)) {
        // Copies are never negated, so this one is needed even where a later step wins.
        const region = narrow(item.region, step.condition, true);
        if (region) layer.push({ ...item, region });
      }
    }
    if ((count += layer.length) > MAX_ENTRIES * 10) {
      refuse('condition', step.condition, [name], DEV && 'It makes too many rules. Use fewer.');
    }
    return layer;
  });

  const regionsByKey = layers.map((layer) => {
    const regions = new Map<string, Region>();
    for (const item of layer) regions.set(keyOf(resolved(item)), item.region);
    return regions;
  });

  return layers.flatMap((layer, index) =>
    layer.flatMap((item) => {
      let region: Region | undefined = item.region;
      for (let later = index + 1; region && later < steps.length; later++) {
        const leak = !isOn(item.terms, steps[later]!) && regionAt(region, steps, later);
        const cover = leak && regionsByKey[later]!.get(keyOf(resolved(item)));
        if (leak && !(cover && cover.every((fact) => isKnown(leak, fact)))) {
          region = narrow(region, steps[later]!.condition, false);
        }
      }
      return region ? { ...resolved(item), region } : [];
    }),
  );
}

/** Resolves the terms of one responsive variant. The result cascades as the items did, everywhere. */
export function resolveChoice(items: readonly Pending[], choice: Choice): Pending[] {
  const { steps, isOn } = choice;
  const varying = new Set(
    items.filter(({ terms, region }) =>
      steps.some((step, index) => !isOn(terms, step) && regionAt(region, steps, index)),
    ),
  );

  // What no later part of the stack has to beat can stay above all of it.
  const run: Pending[] = [];
  const above: Pending[] = [];
  for (const item of [...items].reverse()) {
    (varying.has(item) || contends(item, run) ? run : above).push(item);
  }

  const apart = (item: Pending): Pending[] => stack([item], varying, choice);
  const stacked = stack(run.reverse(), varying, choice);
  const negated = run.flatMap(apart);
  const lower = stacked.length > negated.length + MAX_COPIES ? negated : stacked;

  const distinct = new Map<string, Pending>();
  for (const item of [...lower, ...above.reverse().flatMap(apart)]) {
    const key = JSON.stringify(item.region) + keyOf(item);
    distinct.delete(key);
    distinct.set(key, item);
  }
  return [...distinct.values()];
}
