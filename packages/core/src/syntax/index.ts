// What the other workspaces need to read and print CSS. None of it is public.
export { closerOf, print } from './print';
export {
  type AtRule,
  isDefinition,
  isLayerName,
  isStatement,
  negate,
  parseCondition,
  readAtRule,
} from './query';
export { checkLength, readTokens, splitList, trim } from './read';
export { contentOf, quote, rewriteWords, splitDeclarations } from './text';
export { decode, keywordOf, type Token, tokenAt, tokenize } from './tokens';
