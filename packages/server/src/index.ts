export { createStyleStream } from './stream';
export { renderStyleTags } from './tags';
