// Records the API of the build, unless it has lost something. Usage: write.js [package] [report folder]
const fs = require('node:fs');
const prettier = require('prettier');
const { runAudit } = require('./audit');

runAudit(async ({ report, reportFile, isCurrent }) => {
  if (isCurrent) return 'The API report is current.';
  const options = { parser: 'json', printWidth: 100 };
  fs.writeFileSync(reportFile, await prettier.format(JSON.stringify(report), options));
  return `Wrote ${reportFile}.`;
});
