import { execFileSync } from 'node:child_process';

/** Starts Firefox, with as much of Playwright's interface as the cascade property tests use. */
export async function launchFirefox() {
  // Playwright drives only its own build of Firefox.
  const { launch } = await import('puppeteer-core');
  const executablePath =
    process.env.FIREFOX_PATH ??
    execFileSync('sh', ['-c', 'command -v firefox-esr || command -v firefox || true'], {
      encoding: 'utf8',
    }).trim();
  if (!executablePath) {
    throw new Error('Install Firefox (on Debian, firefox-esr), or name it in FIREFOX_PATH.');
  }

  const browser = await launch({ browser: 'firefox', executablePath });
  return {
    close: () => browser.close(),
    async newPage() {
      const page = await browser.newPage();
      return Object.assign(page, { setViewportSize: (size) => page.setViewport(size) });
    },
  };
}
