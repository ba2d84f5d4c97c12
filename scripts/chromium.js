const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** The same engine with no window around it. It opens a page in half the time. */
const SHELL = 'chromium-headless-shell';

const COMMANDS = [SHELL, 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const NOT_FOUND =
  'The tests need Chromium. Install Chromium or Chrome, and put it on PATH or name its ' +
  'executable in CHROMIUM_PATH.';

function isExecutable(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

function locate() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  if (CHROMIUM_PATH) {
    if (isExecutable(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is "${CHROMIUM_PATH}", which is not an executable file.`);
  }
  const folders = PATH.split(path.delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find(isExecutable) ?? locatePlaywrightBrowser();
}

function locatePlaywrightBrowser() {
  const file = require('playwright-core').chromium.executablePath();
  return isExecutable(file) ? file : undefined;
}

function run(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, args, { env, stdio: 'inherit' });
}

function installWithApt() {
  run('apt-get', ['update', '-qq']);
  // Older releases of Debian have no shell.
  for (const name of [SHELL, 'chromium']) {
    if (!locate()) run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', name]);
  }
}

function installWithPlaywright() {
  const folder = path.dirname(require.resolve('playwright-core/package.json'));
  run(process.execPath, [path.join(folder, 'cli.js'), 'install', '--no-shell', 'chromium']);
}

/** Gives the path of a Chromium executable, or throws. */
function findChromium() {
  const file = locate();
  if (!file) throw new Error(NOT_FOUND);
  return file;
}

/** Like `findChromium`, but first installs the browser if the machine has none. */
function ensureChromium() {
  const canUseApt = process.getuid?.() === 0 && fs.existsSync('/etc/debian_version');
  if (!locate() && canUseApt) installWithApt();
  if (!locate()) installWithPlaywright();
  return findChromium();
}

module.exports = { ensureChromium, findChromium };
