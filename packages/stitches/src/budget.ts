import { DEV, MAX_DEPTH, MAX_ELEMENT_LENGTH, MAX_ENTRIES, refuse } from '@atomsheet/core/common';

/** What a style, or all the styles of an element, have used of their limits. */
export interface Budget {
  /** Names the style in warnings and errors. */
  readonly name: string;
  /** Declarations and nested blocks, once for each selector they have. */
  entries: number;
  /** Characters of CSS. */
  length: number;
}

export function createBudget(name: string): Budget {
  return { name, entries: 0, length: 0 };
}

/** Counts some work before it is done. Past a limit no single part is at fault, so this throws. */
export function charge(budget: Budget, entries: number, length: number): void {
  budget.entries += entries;
  budget.length += length;
  if (budget.entries > MAX_ENTRIES || budget.length > MAX_ELEMENT_LENGTH) {
    refuse(
      'style',
      budget.name,
      [],
      DEV &&
        `It has more than ${MAX_ENTRIES} declarations, or ${MAX_ELEMENT_LENGTH} characters of CSS. Split it.`,
    );
  }
}

/** Refuses to go further into blocks, utils or arrays once `depth` of them are open. */
export function checkDepth({ name }: Budget, depth: number, key: string): void {
  if (depth >= MAX_DEPTH) {
    refuse(
      'block',
      key,
      [name],
      DEV && `It contains itself, or nests more than ${MAX_DEPTH} deep. Break the cycle.`,
    );
  }
}

/** What `String` gives. Arrays that share their items can multiply without end, so they count. */
export function stringOf(value: unknown, budget?: Budget, depth = 0): string {
  if (!Array.isArray(value)) return String(value);
  const payer = budget ?? createBudget('array');
  checkDepth(payer, depth, 'array');
  charge(payer, value.length, 0);
  const texts = value.map((item) => stringOf(item ?? '', payer, depth + 1));
  for (const text of texts) charge(payer, 0, text.length);
  return texts.join();
}
