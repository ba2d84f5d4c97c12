import { type Data, DEV, hash } from '@atomsheet/core/common';
import { type BlockModel, type Declaration, LABEL_PREFIX, type Term } from '@atomsheet/core/model';
import { createBudget } from './budget';
import type { Config } from './config';
import { flatten, MAX_SHARED_BYTES, type Reader } from './flatten';
import { createPlace, type Place } from './place';
import { declareIn, type Scopes, scopesOf } from './scopes';

/** A parsed style, and what it counts towards the limits of an element that has it. */
export interface ParsedBlock extends BlockModel {
  readonly entries: number;
  readonly length: number;
}

interface BlockSource {
  readonly style: Data;
  /** What warnings and the inspector call it. */
  readonly name: string;
  /** A text that no other style has. */
  readonly identity: () => string;
}

/** The tree of places that the styles of a configuration share. */
interface Tree {
  readonly root: Place<Declaration>;
  bytes: number;
}

const NO_TERMS: readonly Term[] = [];

const treesByConfig = new WeakMap<Config, Tree>();

function treeOf(config: Config): Tree {
  let tree = treesByConfig.get(config);
  if (!tree || tree.bytes > MAX_SHARED_BYTES) {
    tree = { root: createPlace([], ['&']), bytes: 0 };
    treesByConfig.set(config, tree);
  }
  return tree;
}

/** Parses one style object. A mistake costs only the declaration that has it. */
export function blockOf(source: BlockSource, config: Config): ParsedBlock {
  const { style, name } = source;
  const tree = treeOf(config);
  const budget = createBudget(name);
  const items: Declaration[] = [];
  const classes: string[] = [];
  const markerOf = (): string => (classes[0] ??= `ref-${hash(source.identity())}`);
  let latest: Scopes | undefined;

  const read: Reader<Declaration>['read'] = (place, property, value) => {
    if (latest?.place !== place) latest = scopesOf(place, { config, name, markerOf });
    return declareIn(latest, property, value);
  };
  flatten({ config, budget, shared: tree, items, read }, tree.root, style);
  return {
    terms: NO_TERMS,
    // The copy has no room to grow, which halves what a small block keeps.
    declarations: items.slice(),
    classes,
    entries: budget.entries,
    length: budget.length,
    label: DEV && `${LABEL_PREFIX}${name}`.replace(/\s/g, ''),
  };
}
