const base = require('../../jest.config');
const packedFolders = require('../support/packed-folders');

module.exports = {
  ...base,
  rootDir: '../..',
  roots: packedFolders,
  testPathIgnorePatterns: ['/node_modules/'],
};
