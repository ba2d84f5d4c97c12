const fs = require('node:fs');

module.exports = () => {
  fs.rmSync(process.env.ATOMSHEET_TEST_DIR, { recursive: true, force: true });
};
