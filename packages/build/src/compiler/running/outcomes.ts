import { AtomsheetError } from '@atomsheet/core';
import { lineAndColumn } from '@atomsheet/text/internal';
import { readText, shortPath } from '../../files';
import { SHEET_FILE } from '../../sheet-module';
import type { Located } from '../definitions/meaning';
import { placeOfNode } from '../program/module';
import { topStatementOf } from '../program/nodes';
import { Obstacle, type Watch } from './obstacle';

/** Something that stays interpreted. */
export interface Leftover extends Located {
  readonly reason: string;
}

/** What becomes of the definitions that a build runs. */
export interface Outcomes {
  readonly left: Leftover[];
  readonly warnings: string[];
  /** Runs the work for a place. It gives nothing for one that is left, or that has a mistake. */
  run<Result>(place: Located, action: () => Result): Result | undefined;
  warn(message: string): void;
  /** Fails the build if any definition had a mistake. */
  throwMistakes(root: string): void;
}

/** The offset of the last of some keys that can be found, each after the one before. */
function findKeys(text: string, keys: readonly string[], start: number, end: number): number {
  return keys.reduce((offset, key) => {
    const spellings = [key, key.replace(/[A-Z]/g, '-$&').toLowerCase()];
    const pattern = spellings.map((each) => each.replace(/[^\w]/g, '\\$&')).join('|');
    const found = text
      .slice(offset, end)
      .search(new RegExp(`(?<![\\w-])(?:${pattern})["']?\\s*[:{]`));
    return found < 0 ? offset : offset + found;
  }, start);
}

function placeOfMistake({ module, node }: Located, keys: readonly string[], root: string): string {
  const isSheetFile = SHEET_FILE.test(module.file);
  const text = isSheetFile ? readText(module.file, shortPath(module.file, root)) : module.source;
  const [start, end] = isSheetFile ? [0, text.length] : [node.start!, topStatementOf(node).end!];
  return `${module.shown}:${lineAndColumn(text, findKeys(text, keys, start, end))}`;
}

export function createOutcomes(watch: Watch): Outcomes {
  const left: Leftover[] = [];
  const warnings: string[] = [];
  const mistakes = new Map<AtomsheetError, Located>();
  let current: Located | undefined;

  return {
    left,
    warnings,
    run(place, action) {
      current = place;
      try {
        return watch.run(action);
      } catch (thrown) {
        // The error is of the copy of the package that the definitions run on.
        const error = Object(thrown) as AtomsheetError;
        if (error.name !== 'AtomsheetError' || place.module.barrier) {
          const reason =
            thrown instanceof Obstacle
              ? thrown.message
              : `It throws in the build: ${error.message ?? thrown}`;
          left.push({ module: place.module, node: place.node, reason });
        } else if (!mistakes.has(error)) {
          mistakes.set(error, place);
        }
      } finally {
        current = undefined;
      }
    },
    warn(message) {
      if (!current || current.module.barrier) return;
      warnings.push(
        `${placeOfNode(current.module, current.node)}: ${message.replace(/^Atomsheet: /, '')}`,
      );
    },
    throwMistakes(root) {
      const lines = [...mistakes].map(
        ([{ message, path }, place]) => `${placeOfMistake(place, path, root)}: ${message}`,
      );
      if (lines.length) throw new AtomsheetError([...new Set(lines)].join('\n'));
    },
  };
}
