import { useBrowser } from '../../support/browser';
import { buttonStyle, renderButton, typeErrors } from '../../support/consumer';
import { INSTALL_TIMEOUT, packedTarball } from '../../support/package';
import { installInto } from '../support/install';

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installInto('react', await packedTarball());
}, INSTALL_TIMEOUT);

test.each(['import', 'require'])('an npm install renders a sheet through %s', async (loader) => {
  const html = await renderButton(project, loader);
  expect(await buttonStyle(browser, html)).toEqual({ padding: '8px', fontSize: '18px' });
});

test.each(['node16', 'bundler'])('an npm install has types with %s resolution', async (kind) => {
  expect(await typeErrors(project, 'typescript-7', kind)).toBe('');
});
