import { AtomsheetError } from '@atomsheet/core';

/** A mistake in some text, before it is known where that text stands in a file. */
export class TextError extends AtomsheetError {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Runs a reader, and gives each of its mistakes a place that `describe` names. */
export function withPlace<Value>(describe: (offset: number) => string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    throw new AtomsheetError(`${describe(error.offset)}: ${error.message}`);
  }
}

/** `line:column`, both counted from 1. */
export function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|[\r\n]/);
  return `${lines.length}:${lines.at(-1)!.length + 1}`;
}

/** Runs one of the parser's checks on the text at an offset. */
export function checkAt(offset: number, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof AtomsheetError ? new TextError(error.message, offset) : error;
  }
}
