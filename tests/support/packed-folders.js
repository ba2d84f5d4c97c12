/** The tests that build, pack and install the package. `npm run test:apps` runs them. */
module.exports = ['apps', 'build', 'limits', 'packaging', 'release'].map(
  (name) => `<rootDir>/tests/${name}/`,
);
