import path from 'node:path';
import { INSTALL_TIMEOUT, packedTarball } from '../../support/package';
import { LOCK_ENTRY, readJson } from '../support/apps';
import { installInto } from '../support/install';

test(
  'npm adds the tarball to an app with Next 14 and React 18',
  async () => {
    const project = await installInto('next-14', await packedTarball(), ['--package-lock-only']);
    const { packages } = readJson(path.join(project, 'package-lock.json'));
    expect(packages[LOCK_ENTRY]).toBeDefined();
    expect(packages['node_modules/next'].version).toMatch(/^14\./);
    expect(packages['node_modules/react'].version).toMatch(/^18\./);
  },
  INSTALL_TIMEOUT,
);
