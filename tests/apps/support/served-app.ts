// What the apps with a server of their own share. An element of theirs states the styles that it
// must have, as in `data-look="margin-top:8px;order:2"`.
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { createFolder } from '../../support/package';
import { watchConsole } from '../../support/react';

/** The app's own CSS. Its class ties with an atom. */
export const APP_CSS = `@import 'tailwindcss';\n.mine { margin: 1px; order: 4 }`;

export const THEMES = `
  import { createSystem, createThemeSwitch } from 'atomsheet';
  export const system = createSystem({ tokens: { colors: { text: 'rgb(0, 0, 99)', page: 'white' } } });
  export const themeSwitch = createThemeSwitch([
    system.createTheme('light'),
    system.createTheme('dark', { scheme: 'dark', tokens: { colors: { text: 'rgb(255, 255, 99)', page: '#222' } } }),
  ]);`;

export const TEXT_COLORS = { light: 'rgb(0, 0, 99)', dark: 'rgb(255, 255, 99)' };

export const COMPONENTS = `
  import { createSystem } from 'atomsheet';
  import { createStyled, useThemeStyles } from 'atomsheet/react';
  import { useEffect, useState } from 'react';
  import { system, themeSwitch } from './themes';

  const styled = createStyled(system);
  const Box = styled.p({ margin: 8, color: '$text', backgroundColor: '$page', border: '1px solid' });
  const Layered = createStyled(createSystem({ layer: 'components' })).p({ padding: 16 });
  const globals = system.createThemeStyles(() => ({ '.global': { textIndent: 5 } }));

  /** \`top\` gives it a rule that nothing else has. */
  export function Card({ id, top }) {
    const [isHydrated, setHydrated] = useState(false);
    useEffect(() => setHydrated(true), []);
    useThemeStyles(globals);
    return (
      <div id={id} data-hydrated={isHydrated}>
        <Box className="mine global" css={{ ':first-child': { top } }} data-themed
          data-look={'margin-top:8px;order:4;text-indent:5px;top:' + top + 'px'}>{id}</Box>
        <Layered className="pl-1" data-look="padding-top:16px;padding-left:4px">
          <button onClick={() => themeSwitch.set('dark')}>Dark</button>
        </Layered>
      </div>
    );
  }`;

/** Writes beside `node_modules`, since a development server serves no file from outside its root. */
export function addFiles(project, files) {
  fs.cpSync(createFolder(files), project, { recursive: true });
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** In the page: each stated style that an element does not have. */
function findWrong(colors) {
  const color = colors[localStorage.getItem('theme') ?? 'light'];
  return [...document.querySelectorAll('[data-look]')]
    .filter((node) => !node.closest('[hidden]'))
    .flatMap((node) =>
      [...node.dataset.look.split(';'), ...('themed' in node.dataset ? [`color:${color}`] : [])]
        .map((pair) => pair.split(':'))
        .map(([name, wanted]) => [name, wanted, getComputedStyle(node).getPropertyValue(name)])
        .filter(([, wanted, found]) => found !== wanted)
        .map(([name, , found]) => `#${node.parentNode.id} has ${name}: ${found}`),
    );
}

const FIND_WRONG = `(${findWrong})(${JSON.stringify(TEXT_COLORS)})`;

/** Opens a page. `problems` gives its console's warnings, and what is or was wrong in any frame. */
export async function openWatched(browser, options = {}) {
  // A server may take a headless browser for a bot, and stream nothing to it.
  const userAgent = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0';
  const page = await browser.open('', { userAgent, ...options });
  const messages = watchConsole(page);
  await page.addInitScript(`
    window.wrong = new Set();
    requestAnimationFrame(function check() {
      for (const each of ${FIND_WRONG}) wrong.add(each);
      requestAnimationFrame(check);
    });`);
  const problems = async () => [
    ...messages,
    ...(await page.evaluate(`[...(window.wrong ?? []), ...${FIND_WRONG}]`)),
  ];
  return { page, problems };
}

export const hydrated = (page, id) => page.waitForSelector(`#${id}[data-hydrated=true]`);

export const colorOf = (page, id) =>
  page.$eval(`#${id} [data-themed]`, (node) => getComputedStyle(node).color);

/** The lines of a server's output that tell of trouble. */
export const warningsIn = (output) => output.match(/.*(?:warn|error|Atomsheet:).*/gi) ?? [];
