// An app with no provider, in both routers. An element states the styles that it must have, as in
// `data-look="order:2;top:3px"`.
import fs from 'node:fs';
import path from 'node:path';
import { EXAMPLE } from './compiled-project';

/** The smallest image there is. */
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

const STYLES = {
  'cases/system.ts': `
    import { createSystem } from 'atomsheet';
    import { createStyled } from 'atomsheet/react';
    export const system = createSystem({
      tokens: { colors: { ink: 'rgb(0, 0, 99)' } },
      media: { md: '(min-width: 700px)', xl: '(min-width: 1100px)' },
    });
    export const { createComponentStyles } = system;
    export const styled = createStyled(system);
    export const night = system.createTheme('night', { scheme: 'dark', tokens: { colors: { ink: 'rgb(99, 99, 0)' } } });`,
  'cases/card.sheet.css': `@system './system';\n.card { color: $ink; order: 11 }`,
  'cases/tagged.ts': `
    import { createComponentStyles } from 'atomsheet';
    import { css } from 'atomsheet/text';
    export const tagged = createComponentStyles(() => ({
      p: css\`
        order: \${6 * 2};
        width: 10px;
        width: 1unknown;
        -webkit-line-clamp: 2;
        @layer low { z-index: 3; }
        @scope (b) { top: 4px; }
      \`,
    }));`,
  'cases/own.css': '.mine { margin: 1px; z-index: 1 }',
  'cases/late.module.css': '.late { margin: 2px; z-index: 2 }',
};

const COMPONENTS = {
  'cases/client.tsx': `'use client';
    import { useStyles } from 'atomsheet/react';
    import { useEffect, useState } from 'react';
    import card from '@/cases/card.sheet.css';
    import { createComponentStyles, styled } from './system';
    import { tagged } from './tagged';

    export const Pill = styled.b({ paddingLeft: 16, order: 1, '@variants': { 'size:s': { top: 1 }, 'size:l': { top: 2 } } });
    const sheet = createComponentStyles(() => ({ chip: { paddingLeft: 5, letterSpacing: 1 } }));
    export const Chip = ({ className, ...props }: any) => <i {...props} className={useStyles(sheet)('chip', [className])} />;

    export function Live() {
      const [size, setSize] = useState<any>('s');
      const [isHydrated, setHydrated] = useState(false);
      useEffect(() => setHydrated(true), []);
      const cx = useStyles(card, tagged);
      return (
        <div id="live" data-hydrated={isHydrated}>
          <p className={cx('card')} data-look="order:11;color:rgb(0, 0, 99)" />
          <p className={cx('p')} data-look="order:12;width:10px;-webkit-line-clamp:2;z-index:3"><b data-look="top:4px" /></p>
          <Pill id="unforeseen" size={size} onClick={() => setSize(JSON.parse('{"initial":"s","xl":"l"}'))}>Grow</Pill>
        </div>
      );
    }`,
  'cases/shared.tsx': `
    import { ThemeProvider } from 'atomsheet/react';
    import { Live, Pill } from './client';
    import { night, styled } from './system';

    export const Box = styled.p({
      margin: 8,
      color: '$ink',
      backgroundColor: 'light-dark(rgb(0, 0, 200), rgb(200, 200, 0))',
      ':dir(rtl)': { order: 3 },
    });
    const Tight = styled(Pill, { padding: 2 });

    export const Shared = () => (
      <main>
        <Box dir="rtl" data-look="order:3;color:rgb(0, 0, 99);background-color:rgb(0, 0, 200)" />
        <ThemeProvider theme={night}>
          <Box data-look="order:0;color:rgb(99, 99, 0);background-color:rgb(200, 200, 0)" />
        </ThemeProvider>
        <Box css={{ marginTop: 7 }} data-look="margin-top:7px;margin-left:8px" />
        <Pill css={{ order: 9 }} data-look="order:9;padding-left:16px" />
        <Tight data-look="padding-left:2px;order:1" />
        <Live />
      </main>
    );`,
};

const ROUTES = {
  'app/(cases)/layout.tsx': `
    const Layout = ({ children }: any) => <html><body>{children}</body></html>;
    export { Layout as default };`,
  'app/(cases)/cases/page.tsx': `
    import { getStyles } from 'atomsheet/react';
    import Link from 'next/link';
    import card from '../../../cases/card.sheet.css';
    import { Chip } from '../../../cases/client';
    import '../../../cases/own.css';
    import { Box, Shared } from '../../../cases/shared';
    import { createComponentStyles } from '../../../cases/system';
    const sheet = createComponentStyles(() => ({ tight: { padding: 3 } }));
    export default function Page() {
      const { cx, styles } = getStyles([sheet, card]);
      return (
        <>
          {styles}
          <Shared />
          <Box className="mine" data-look="margin-top:8px;z-index:1" />
          <Chip className={cx('tight', 'card')} data-look="padding-left:3px;letter-spacing:1px;order:11" />
          <Link id="next" href="/cases/late" prefetch={false}>Next</Link>
        </>
      );
    }`,
  'app/(cases)/cases/late/page.tsx': `
    import classes from '../../../../cases/late.module.css';
    import { Box } from '../../../../cases/shared';
    export default () => <Box id="late" className={classes.late} data-look="margin-top:8px;z-index:2" />;`,
  'app/(cases)/cases/gone/page.tsx': `
    import { notFound } from 'next/navigation';
    export const dynamic = 'force-dynamic';
    export default () => notFound();`,
  'app/(cases)/cases/edge/page.tsx': `
    import { Shared } from '../../../../cases/shared';
    export const runtime = 'edge';
    export default () => <Shared />;`,
  'app/(cases)/not-found.tsx': `
    import { Shared } from '../../cases/shared';
    export default Shared;`,
  'pages/cases/paged.tsx': `
    import classes from '../../cases/late.module.css';
    import { Box, Shared } from '../../cases/shared';
    export default () => <><Shared /><Box className={classes.late} data-look="margin-top:8px;z-index:2" /></>;`,
  'public/favicon.ico': '',
};

/** Another wrapper's loader changes a file that the compiler edits. */
const SETTINGS = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } }),
  'rename.js':
    "module.exports = function (code, map) { this.callback(null, code.replace('Grow', 'Grew'), map) }",
  'next.config.ts': `
    import { withAtomsheet } from 'atomsheet/next/config';
    const loader = __dirname + '/rename.js';
    const policy = { key: 'content-security-policy', value: "style-src-elem 'self'" };
    export default withAtomsheet(
      async (phase) => ({
        basePath: '/base',
        productionBrowserSourceMaps: true,
        typescript: { ignoreBuildErrors: true },
        headers: async () => (phase.includes('development') ? [] : [{ source: '/cases', headers: [policy] }]),
        turbopack: { root: __dirname, rules: { 'client.tsx': [loader] } },
        webpack(config) {
          config.module.rules.push({ test: /client.tsx$/, enforce: 'pre', loader });
          return config;
        },
      }),
      { compile: 'strict', prefix: 'Zz' },
    );`,
  'proxy.ts': `${fs.readFileSync(path.join(EXAMPLE, 'proxy.ts'), 'utf8')}
    export const config = { matcher: '/cases/gone' };`,
};

export const CASES = { ...STYLES, ...COMPONENTS, ...ROUTES, ...SETTINGS };

/** A sheet with assets, which the compiler leaves to the interpreter. */
export const WITH_ASSETS = {
  'cases/dot.svg': IMAGE,
  'cases/face.woff2': 'A font',
  'cases/assets.sheet.css': `
    @font-face { font-family: Face; src: url(./face.woff2) }
    .dot { order: 13; background-image: url(./dot.svg) }`,
  'app/(cases)/cases/assets/dot.tsx': `'use client';
    import { useStyles } from 'atomsheet/react';
    import assets from '../../../../cases/assets.sheet.css';
    export const Dot = () => <p id="client" className={useStyles(assets)('dot')} data-look="order:13" />;`,
  'app/(cases)/cases/assets/page.tsx': `
    import { getStyles } from 'atomsheet/react';
    import assets from '../../../../cases/assets.sheet.css';
    import { Shared } from '../../../../cases/shared';
    import { Dot } from './dot';
    export default function Page() {
      const { cx, styles } = getStyles(assets);
      return <>{styles}<p id="server" className={cx('dot')} data-look="order:13" /><Dot /><Shared /></>;
    }`,
};
