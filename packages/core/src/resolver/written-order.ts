import { CLASS_SLOT, reachesOthers, type Selector } from '../model/declaration';
import { mapDeclarations, type SheetModel } from '../model/sheet';
import { byStrength, canMeet, type Ranked, tieInScopes } from './contention';
import { headroomOf } from './levels';
import { createRivals, rank, type Rivals } from './rivals';

/**
 * Where a rule for another element starts. It is below the usual 32, so that such rules of other
 * sheets still beat most of the atoms that this one lifts.
 */
const WRITTEN_OFFSET = 16;

/** Levels left free between two rules, for the lower one to rise into when it is merged. */
const ROOM = 3;

/** A declaration, with the highest level that its own element can lift it to. */
interface Line extends Ranked {
  /** Those of its element. */
  readonly rivals: Rivals;
  readonly position: number;
  lowestLevel: number;
}

/** Whether order is to decide between two selectors, each on an element of its own. */
function isOrderedAcross(a: Selector, b: Selector): boolean {
  // A root that is the element itself is another for each of them.
  if (tieInScopes(a, b)) return a.root === b.root && !a.root!.includes(CLASS_SLOT);
  if (!reachesOthers(a.reach) && !reachesOthers(b.reach)) return false;
  return a.reach.self || b.reach.self || canMeet(a.reach, b.reach);
}

/** The declarations of a sheet as they are stored, each lifted above the earlier ones it can meet. */
function rankLines(sheet: SheetModel, room: number): Line[] {
  let position = 0;
  const lines = [...sheet.values()].flatMap(({ blocks }) => {
    const rivals = createRivals();
    return blocks.flatMap(({ declarations }) =>
      declarations.map((declaration): Line => {
        position = declaration.position ?? position;
        const level = reachesOthers(declaration.selector.reach) ? WRITTEN_OFFSET : 0;
        return { declaration, rivals, position, level, lowestLevel: level };
      }),
    );
  });

  const ofSheet = createRivals();
  for (const line of [...lines].sort((a, b) => byStrength(a, b) || a.position - b.position)) {
    rank(ofSheet, line, isOrderedAcross, room, () => {
      line.lowestLevel = line.level;
      rank(line.rivals, line);
    });
  }
  return lines;
}

/** A sheet in which a tie between the rules of two elements goes to the later one. */
export function inWrittenOrder(sheet: SheetModel): SheetModel {
  const roomy = rankLines(sheet, ROOM);
  const lines = roomy.every((line) => headroomOf(line) >= ROOM) ? roomy : rankLines(sheet, 0);
  let index = 0;
  return mapDeclarations(sheet, (declaration) => {
    const { lowestLevel } = lines[index++]!;
    return lowestLevel ? { ...declaration, lowestLevel } : declaration;
  });
}
