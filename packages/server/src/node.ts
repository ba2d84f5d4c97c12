export { createNodeStyleStream } from './node-stream';
export { withEngine } from './with-engine';
