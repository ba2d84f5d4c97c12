const ours = require('./atomsheet');
const { emotion } = require('./emotion');
const { floor, plain } = require('./floors');
const { griffel } = require('./griffel');
const { panda } = require('./panda');
const { stitches, stitchesEntry } = require('./stitches');
const { stylex } = require('./stylex');
const { vanillaExtract } = require('./vanilla-extract');

exports.CONTENDERS = {
  'Atomsheet compiled': ours.atomsheetCompiled,
  'Atomsheet compiled styled': ours.atomsheetCompiledStyled,
  Atomsheet: ours.atomsheet,
  'Atomsheet styled': ours.atomsheetStyled,
  'Atomsheet Stitches': stitchesEntry,
  Stitches: stitches,
  Griffel: griffel,
  Emotion: emotion,
  StyleX: stylex,
  'Panda CSS': panda,
  'vanilla-extract': vanillaExtract,
  Floor: floor,
  'Plain CSS': plain,
};
