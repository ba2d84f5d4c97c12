import { contentOf, keywordOf, tokenize } from '@atomsheet/core/syntax';
import { MAX_HOLES } from '../limits';
import { TextError } from '../position';
import { opensBracket } from '../scan';
import { holeFor } from '../template';

/** A file that a value names by a relative URL. */
export interface Asset {
  /** With its percent escapes decoded. */
  readonly path: string;
  /** Its query and fragment. */
  readonly suffix: string;
  readonly offset: number;
}

/** An address that has a scheme, starts at the root, or stays in the document. */
const NOT_RELATIVE = /^(?:[a-z][\w+.-]*:|[/#?]|$)/i;

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // A percent sign that starts no escape stands for itself.
    return path;
  }
}

/** Adds the relative URLs of a value to `assets`, and leaves a hole in quotes for each. */
export function withAssetHoles(value: string, offset: number, assets: Asset[]): string {
  if (!value.includes('(')) return value;
  const open: string[] = [];

  function holeForAsset(address: string): string | undefined {
    if (NOT_RELATIVE.test(address)) return;
    if (assets.length >= MAX_HOLES)
      throw new TextError(`Use at most ${MAX_HOLES} relative URLs. Split the file.`, offset);
    const [path] = address.split(/[?#]/, 1) as [string];
    return `"${holeFor(assets.push({ path: decodePath(path), suffix: address.slice(path.length), offset }) - 1)}"`;
  }

  const parts = tokenize(value).map((token) => {
    if (opensBracket(token)) open.push(keywordOf(token));
    else if (token.text === ')' || token.text === ']') open.pop();
    const isAddress =
      token.type === 'url' ||
      (token.type === 'string' && /^(?:url|(?:-webkit-)?image-set)\($/.test(open.at(-1)!));
    const hole = isAddress ? holeForAsset(contentOf(token)!) : undefined;
    return hole && token.type === 'url' ? `url(${hole})` : (hole ?? token.text);
  });
  return parts.join('');
}
