const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ensureChromium } = require('../../scripts/chromium');

module.exports = () => {
  process.env.CHROMIUM_PATH = ensureChromium();
  // One folder outside the checkout, shared by all workers of this run.
  process.env.ATOMSHEET_TEST_DIR = fs.realpathSync(
    fs.mkdtempSync(path.join(os.tmpdir(), 'atomsheet-')),
  );
};
