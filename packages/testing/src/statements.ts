import { AtomsheetError } from '@atomsheet/core';
import { keywordOf, readTokens, type Token, tokenize, trim } from '@atomsheet/core/syntax';

/** A rule with what its braces hold, or else a declaration or an at-rule that ends in `;`. */
export interface Statement {
  readonly head: readonly Token[];
  readonly body?: readonly Statement[];
}

export interface Setting {
  readonly property: string;
  readonly value: readonly Token[];
  readonly isImportant: boolean;
}

export function withoutSpaces(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ type }) => type !== 'space');
}

/** A head that cannot be read is empty, so that its statement is skipped as in a browser. */
function readHead(text: string): Token[] {
  try {
    return readTokens(text, 'value', []);
  } catch (error) {
    if (error instanceof AtomsheetError) return [];
    throw error;
  }
}

/** Divides a style sheet, or a `style` attribute, at its braces and semicolons. */
export function readStatements(css: string): Statement[] {
  const sheet: Statement[] = [];
  const open = [sheet];
  let head = '';

  function end(body?: Statement[]): void {
    if (body || head.trim()) open.at(-1)!.push({ head: readHead(head), body });
    if (body) open.push(body);
    head = '';
  }

  for (const { text } of tokenize(css)) {
    if (text === '{') end([]);
    else if (text === ';' || text === '}') end();
    else head += text;
    if (text === '}' && open.length > 1) open.pop();
  }
  end();
  return sheet;
}

/** The declarations among some statements. */
export function settingsOf(statements: readonly Statement[]): Setting[] {
  return statements.flatMap(({ head, body }) => {
    const words = withoutSpaces(head);
    const [name, colon] = words;
    if (body || name?.type !== 'ident' || colon?.text !== ':') return [];

    const bang = words.at(-2)!;
    const isImportant = bang.text === '!' && keywordOf(words.at(-1)) === 'important';
    return {
      property: name.text.startsWith('--') ? name.text : keywordOf(name),
      value: trim(
        head.slice(head.indexOf(colon) + 1, isImportant ? head.indexOf(bang) : undefined),
      ),
      isImportant,
    };
  });
}
