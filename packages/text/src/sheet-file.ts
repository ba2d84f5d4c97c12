import { abridge, MAX_DEPTH } from '@atomsheet/core/common';
import { type Borrowing, type FileData, isSharedElement } from './file-data';
import { withoutAliases } from './file/aliases';
import type { Asset } from './file/assets';
import { FileBudget } from './file/budget';
import { inheritCompositions } from './file/composes';
import type { FileContents, Piece } from './file/contents';
import { localAnimationsIn } from './file/definitions';
import { buildElements } from './file/elements';
import type { Locals } from './file/keys';
import { placePieces, sortClasses } from './file/placements';
import { isSetting, readFileSettings } from './file/settings';
import { findTies } from './file/ties';
import { walkFile } from './file/walk';
import { parseText } from './nodes';
import { lineAndColumn, TextError, withPlace } from './position';
import { checkText, spellTokens } from './scan';

/** What a `.sheet.css` file says. A list that would be empty is left out. */
export interface SheetFile extends FileData {
  /** The module that exports the `createComponentStyles` to use. */
  readonly system: string | undefined;
  /** The files that it composes from. */
  readonly imports?: readonly { readonly path: string; readonly offset: number }[] | undefined;
  /** What the holes in its values stand for. */
  readonly assets?: readonly Asset[] | undefined;
  /** Each starts with its file, line and column. */
  readonly warnings?: readonly string[] | undefined;
}

/** Past this many, the warnings have made their point. */
const MAX_WARNINGS = 30;

function unlessEmpty<Item>(list: readonly Item[]): readonly Item[] | undefined {
  return list.length ? list : undefined;
}

function readContents(text: string): FileContents {
  checkText(text);
  // A byte-order mark becomes a space, so that every offset stays as it is.
  const all = parseText(text.replace(/^\ufeff/, ' '));
  const budget = new FileBudget();
  const statements = withoutAliases(
    all.filter((node) => !isSetting(node)),
    budget,
  );
  const localKeyframes = localAnimationsIn(statements);
  const contents: FileContents = {
    settings: readFileSettings(all),
    budget,
    pieces: [],
    definitions: [],
    compositions: [],
    layers: new Set(),
    assets: [],
    localAnimations: new Set(localKeyframes.values()),
    localKeyframes,
    warnings: [],
  };
  walkFile(statements, contents);
  return contents;
}

function readBorrowings(
  contents: FileContents,
  locals: Locals,
): { borrowings: Borrowing[]; imports: SheetFile['imports'] } {
  const files = new Map<string, { path: string; offset: number; index: number }>();
  const counts = new Map<string, number>();
  const borrowings = inheritCompositions(contents, locals).flatMap(
    ({ element, name, origin, offset }) => {
      if (typeof origin === 'string') return [];
      const { path } = origin;
      if (!files.has(path)) files.set(path, { path, offset, index: files.size });
      counts.set(element, (counts.get(element) ?? 0) + 1);
      if (counts.get(element)! > MAX_DEPTH)
        throw new TextError(`Compose at most ${MAX_DEPTH} classes from other files.`, offset);
      return { element, name, from: files.get(path)!.index };
    },
  );
  return { borrowings, imports: unlessEmpty([...files.values()]) };
}

function describeTie(
  text: string,
  outside: readonly string[],
): (later: Piece, earlier: Piece) => string {
  const show = ({ selector }: Piece): string => `"${abridge(spellTokens(selector))}"`;
  const note = outside.length
    ? ` It also makes every class local, so write one of the page as ":global(.${abridge(outside[0])})".`
    : '';
  return (later, earlier) =>
    `${show(earlier)} styles other elements, and so can beat the later ${show(later)} at ` +
    `${lineAndColumn(text, later.offset)}. Add "@order written;" for the order of the file.${note}`;
}

function read(text: string, placeOf: (offset: number) => string): SheetFile {
  const contents = readContents(text);
  const { settings, definitions } = contents;
  const { locals, outside } = sortClasses(contents);
  const placements = placePieces(contents, locals);
  const elements = buildElements(placements, locals, contents);
  const { borrowings, imports } = readBorrowings(contents, locals);

  const hasShared = definitions.length > 0 || Object.keys(elements).some(isSharedElement);
  if (hasShared && !locals.names.size) {
    throw new TextError(
      'This file has no local class, so nothing would bring its rules to a page. Keep it as plain CSS, or use createThemeStyles().',
      0,
    );
  }
  const ties = settings.order ? [] : findTies(placements, describeTie(text, outside));
  const warnings = [...ties, ...contents.warnings].slice(0, MAX_WARNINGS);
  const extras = { definitions, borrowings, outside };
  return {
    ...settings,
    elements,
    extras: hasShared || borrowings.length || outside.length ? extras : undefined,
    imports,
    assets: unlessEmpty(contents.assets),
    warnings: unlessEmpty(warnings.map(({ offset, message }) => `${placeOf(offset)}: ${message}`)),
  };
}

/** Reads a `.sheet.css` file, in which each class is an element. */
export function readSheetFile(text: string, file: string): SheetFile {
  const placeOf = (offset: number): string => `${file}:${lineAndColumn(text, offset)}`;
  return withPlace(placeOf, () => read(text, placeOf));
}
