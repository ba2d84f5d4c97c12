// Holds a built package against the committed report.
const fs = require('node:fs');
const path = require('node:path');
const { isDeepStrictEqual } = require('node:util');
const { findLosses } = require('./losses');
const { readApi } = require('./read');

/** Gives the package's report, and whether it differs from the committed one. Throws for a loss. */
function audit(packageFolder, reportFolder) {
  const reportFile = path.join(reportFolder, 'report.json');
  if (!fs.existsSync(reportFile)) throw new Error(`${reportFile} is missing. Restore it from git.`);
  const recorded = JSON.parse(fs.readFileSync(reportFile, 'utf8'));
  const samples = fs.readFileSync(path.join(reportFolder, 'samples.mts'), 'utf8');
  const report = readApi(packageFolder, samples);

  const losses = findLosses(recorded, report);
  if (losses.length) {
    const list = losses.map((loss) => `  ${loss}\n`).join('');
    throw new Error(`The package has lost part of its API:\n${list}See docs/compatibility.md.`);
  }
  return { report, reportFile, isCurrent: isDeepStrictEqual(recorded, report) };
}

/** Gives `audit` the folders that a script was called with, and prints a failure without a stack. */
async function runAudit(finish) {
  const root = path.join(__dirname, '../..');
  const [packageFolder = root, reportFolder = path.join(root, 'api')] = process.argv.slice(2);
  try {
    console.log(await finish(audit(packageFolder, reportFolder)));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

module.exports = { runAudit };
