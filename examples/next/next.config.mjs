import { withAtomsheet } from 'atomsheet/next/config';

// The repository around this app has a lock file too, which Next would take for the app's root.
const config = { turbopack: { root: import.meta.dirname } };

export default withAtomsheet(config, { compile: 'strict' });
