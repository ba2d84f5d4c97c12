// What a user writes on top of a recipe: two pages, which both routers show.

const SCREENS = {
  'styles/ui.ts': `
    import { styled, system } from './system';
    export const Box = styled.p({
      margin: 8,
      padding: 16,
      color: 'light-dark(rgb(0, 0, 200), rgb(200, 200, 0))',
      ':dir(rtl)': { order: 3 },
    });
    export const Note = styled.p({ margin: 9 });
    export const chip = system.createComponentStyles(() => ({
      chip: { padding: 5, letterSpacing: 1 },
      tight: { padding: 2 },
    }));`,
  'screens/controls.tsx': `'use client';
    import { useStyles } from 'atomsheet/react';
    import { themes } from '../styles/system';
    import { chip } from '../styles/ui';
    export const Toggle = () => <button id="toggle" onClick={() => themes.set('dark')}>Dark</button>;
    export function Chip({ className }: { className: string }) {
      return <b id="chip" className={useStyles(chip)('chip', [className])}>Merged</b>;
    }`,
  'screens/shared.module.css': '.mine { margin: 1px; z-index: 1 }',
  'screens/Home.tsx': `
    import Link from 'next/link';
    import type { ReactNode } from 'react';
    import { Box } from '../styles/ui';
    import { Toggle } from './controls';
    import classes from './shared.module.css';
    export const Home = ({ base, children }: { base: string; children: ReactNode }) => (
      <main>
        <Box id="box" dir="rtl" className={classes.mine}>Beside other CSS</Box>
        <Box id="unlisted" css={{ wordSpacing: 7 }}>With a css prop</Box>
        {children}
        <Toggle />
        <Link id="other" href={\`\${base}/other\`} prefetch={false}>Other</Link>
      </main>
    );`,
  'screens/Other.tsx': `'use client';
    import { useThemeStyles } from 'atomsheet/react';
    import Link from 'next/link';
    import { system } from '../styles/system';
    import { Note } from '../styles/ui';
    import classes from './shared.module.css';
    const own = system.createThemeStyles(() => ({ body: { order: 5 }, '.note': { margin: 2, zIndex: 2 } }));
    export function Other({ base }: { base: string }) {
      useThemeStyles(own);
      return (
        <main>
          <Note id="note" className={'note ' + classes.mine} css={{ wordSpacing: 6 }}>With global styles</Note>
          <Link id="home" href={base} prefetch={false}>Home</Link>
        </main>
      );
    }`,
};

const ROUTES = {
  'app/page.tsx': `
    import { getStyles } from 'atomsheet/react';
    import { Chip } from '../screens/controls';
    import { Home } from '../screens/Home';
    import { chip } from '../styles/ui';
    export default function Page() {
      const { cx, styles } = getStyles(chip);
      return <Home base="BASE/app">{styles}<Chip className={cx('tight')} /></Home>;
    }`,
  'app/other/page.tsx': `
    import { Other } from '../../screens/Other';
    export default () => <Other base="BASE/app" />;`,
  'pages/index.tsx': `
    import { useStyles } from 'atomsheet/react';
    import { Chip } from '../screens/controls';
    import { Home } from '../screens/Home';
    import { chip } from '../styles/ui';
    export default function Page() {
      return <Home base="BASE/pages"><Chip className={useStyles(chip)('tight')} /></Home>;
    }`,
  'pages/other.tsx': `
    import { Other } from '../screens/Other';
    export default () => <Other base="BASE/pages" />;`,
};

/** The files, for routes that start with `base`. */
export function userFiles(base) {
  const files = Object.entries({ ...SCREENS, ...ROUTES });
  return Object.fromEntries(files.map(([name, text]) => [name, text.replace('BASE', base)]));
}
