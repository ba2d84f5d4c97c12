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
  let [line, start] = [1, 0];
  for (let index = 0; index < offset; index++) {
    const isBreak = text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n');
    if (isBreak) [line, start] = [line + 1, index + 1];
  }
  return `${line}:${offset - start + 1}`;
}

/** Runs one of the parser's checks on the text at an offset. */
export function checkAt<Value>(offset: number, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    const hasNoPlace = error instanceof AtomsheetError && !(error instanceof TextError);
    throw hasNoPlace ? new TextError(error.message, offset) : error;
  }
}
