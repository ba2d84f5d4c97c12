import { DEV, isData, refuse } from '@atomsheet/core/common';
import {
  checkLength,
  contentOf,
  keywordOf,
  print,
  quote,
  readTokens,
  type Token,
  tokenize,
  trim,
} from '@atomsheet/core/syntax';

const PATH = ['@import'];

/** The address of an import and what follows it. Text that starts with no string is all address. */
function readImport(text: string): [address: string, rest: readonly Token[]] {
  const first = tokenize(text).find(({ type }) => type !== 'space' && type !== 'comment');
  const isCss = first?.type === 'string' || first?.type === 'url' || keywordOf(first) === 'url(';
  if (!isCss) return [text, []];

  const [target, ...rest] = readTokens(text, 'value', PATH);
  const address = contentOf(target) ?? refuse('import', text, PATH, DEV && 'Give it one address.');
  return [address, trim(rest)];
}

/** What follows an import's address, with its own layer, if it has one, inside a system's. */
function inLayer(layer: string, tail: readonly Token[]): string {
  const [first, ...rest] = tail;
  const hasOwn = /^layer\(?$/.test(keywordOf(first));
  const inner = hasOwn && first!.children ? `.${print(trim(first!.children))}` : '';
  return `layer(${layer}${inner}) ${print(hasOwn ? trim(rest) : tail)}`;
}

/** Each import is CSS text, a bare path, or `{ path, media }`. */
export function printImports(imports: unknown, layer?: string): string[] {
  return [imports || []].flat().map((item: unknown) => {
    const { path, media } = isData(item) ? item : { path: item, media: undefined };
    if (typeof path !== 'string') refuse('import', path, PATH, DEV && 'Give it a path.');
    checkLength(path.length, 'value', path, PATH);

    const [address, rest] = readImport(path);
    const tail = readTokens(`${print(rest)} ${media ? String(media) : ''}`, 'query', PATH);
    const parts = [quote(address), layer ? inLayer(layer, tail) : print(tail)];
    return `@import ${print(readTokens(parts.filter(Boolean).join(' '), 'value', PATH))};`;
  });
}
