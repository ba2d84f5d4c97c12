export { renderStyleTags } from './tags';
