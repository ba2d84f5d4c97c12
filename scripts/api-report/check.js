// Fails unless the report is exactly that of the build. Usage: check.js [package] [report folder]
const { runAudit } = require('./audit');

runAudit(({ isCurrent }) => {
  if (!isCurrent) throw new Error('The API has changed, with no loss: run `npm run api`.');
  return 'The API report is current.';
});
