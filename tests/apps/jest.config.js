const base = require('../../jest.config');

module.exports = {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/tests/apps'],
  testPathIgnorePatterns: ['/node_modules/'],
};
