import { ThemeProvider, useStyles } from 'atomsheet/react';
import { system, themeSwitch } from '../system';
import { tokens } from '../tokens';

const SCALES = ['colors', 'space', 'radii', 'fontSizes', 'shadows'] as const;

type Scale = (typeof SCALES)[number];

/** A variant for each token, since the page's policy allows no inline style. */
function variantsOf(scale: Scale) {
  const names = Object.keys(tokens[scale]);
  return Object.fromEntries(
    names.map((name) => [`token:${scale}-${name}`, { $$value: `$${scale}$${name}` }]),
  );
}

export const tokenSheet = system.createComponentStyles(
  () => ({
    themes: {
      display: 'grid',
      gap: '$3',
      '@md': { gridTemplateColumns: 'repeat(3, minmax(0, 1fr))' },
    },
    theme: {
      display: 'grid',
      gap: '$3',
      padding: '$4',
      border: '1px solid $line',
      borderRadius: '$sm',
      background: '$page',
      color: '$text',
    },
    heading: { margin: 0, fontSize: '$md', textTransform: 'capitalize' },
    scaleName: { fontSize: '$sm', fontWeight: 600 },
    list: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'end',
      gap: '$1 $2',
      margin: '$1 0 0',
      padding: 0,
    },
    item: { display: 'grid', justifyItems: 'start', color: '$muted', fontSize: '$sm' },
    token: { '@variants': Object.assign({}, ...SCALES.map(variantsOf)) as object },
    colors: {
      width: 62,
      height: 26,
      border: '1px solid $edge',
      borderRadius: '$sm',
      background: '$$value',
    },
    space: { width: '$$value', height: 16, background: '$brand' },
    radii: { width: 40, height: 40, border: '2px solid $brand', borderRadius: '$$value' },
    fontSizes: {
      color: '$text',
      fontSize: '$$value',
      lineHeight: 1,
      '::before': { content: '"Aa"' },
    },
    shadows: {
      width: 62,
      height: 26,
      borderRadius: '$sm',
      background: '$surface',
      boxShadow: '$$value',
    },
  }),
  { name: 'Tokens' },
);

function Scales({ title }: { title: string }) {
  const cx = useStyles(tokenSheet);
  return (
    <div className={cx('theme')} role="group" aria-label={title}>
      <h3 className={cx('heading')}>{title}</h3>
      {SCALES.map((scale) => (
        <div key={scale}>
          <p className={cx('scaleName')}>{scale}</p>
          <ul className={cx('list')}>
            {Object.keys(tokens[scale]).map((name) => (
              <li key={name} className={cx('item')}>
                <span className={cx({ token: `${scale}-${name}` }, 'token', scale)} />${name}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

export function Tokens() {
  const cx = useStyles(tokenSheet);
  return (
    <div className={cx('themes')}>
      {themeSwitch.themes.map((theme) => (
        <ThemeProvider key={theme.name} theme={theme}>
          <Scales title={theme.name} />
        </ThemeProvider>
      ))}
    </div>
  );
}
