import type { SheetSource } from '@atomsheet/core/internal';
import type { GlobalSource, SwitchState, ThemeState } from '@atomsheet/system/internal';

export interface Exported<Value> {
  readonly value: Value;
  readonly file: string;
  /** The export's name, and the members on the way: `Card.Header`. */
  readonly name: string;
}

/** A sheet, or the sheet of a styled component with the element that it uses. */
export interface Styles {
  readonly sheet: SheetSource;
  readonly element?: () => string;
}

export interface Found {
  readonly sheets: Exported<Styles>[];
  readonly themes: Set<ThemeState | SwitchState>;
  readonly globals: Exported<GlobalSource>[];
}

interface Definition {
  readonly sheet: SheetSource;
  details(): { part: { element: string } };
}

const DEFINITION = Symbol.for('atomsheet.styled');

const MAX_NESTING = 6;

/** Finds what modules export, also inside objects, arrays and slots. It may be another copy's work. */
export function findExports(modules: ReadonlyMap<string, unknown>): Found {
  const found: Found = { sheets: [], themes: new Set(), globals: [] };

  function visit(value: unknown, file: string, trail: readonly string[], seen: Set<unknown>): void {
    if (typeof value !== 'object' || !value || seen.has(value) || trail.length > MAX_NESTING)
      return;
    seen.add(value);
    const name = trail.join('.');
    const members = value as Partial<
      SheetSource & GlobalSource & Pick<SwitchState, 'settings' | 'rules' | 'themes'>
    >;
    const definition = (value as { [DEFINITION]?: Definition })[DEFINITION];

    if (definition) {
      const element = (): string => definition.details().part.element;
      found.sheets.push({ file, name, value: { sheet: definition.sheet, element } });
    } else if (members.isGlobal) {
      found.globals.push({ file, name, value: value as GlobalSource });
      return;
    } else if (members.settings && members.rules) {
      for (const theme of [value as ThemeState, ...(members.themes ?? [])]) found.themes.add(theme);
      return;
    } else if (
      typeof members.parse === 'function' &&
      Object.keys(value).every((key) => SHEET_MEMBERS.test(key))
    ) {
      found.sheets.push({ file, name, value: { sheet: value as SheetSource } });
      return;
    }
    for (const [key, member] of Object.entries(value)) {
      if (!definition || key !== 'sheet') visit(member, file, [...trail, key], seen);
    }
  }

  for (const [file, module] of modules) visit(module, file, [], new Set());
  return found;
}

/** Other things have a `parse` too, as a schema does. */
const SHEET_MEMBERS = /^(?:parse|name|createSibling|isThemed|add\w*Override)$/;
