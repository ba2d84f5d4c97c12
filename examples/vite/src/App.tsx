import { ThemeProvider, useStyles, useThemeStyles } from 'atomsheet/react';
import { useState } from 'react';
import { Button } from './button.styles';
import card from './card.sheet.css';
import { dark, light, page } from './system.styles';

export function App() {
  const [isDark, setDark] = useState(false);
  const cx = useStyles(card);
  useThemeStyles(page);

  return (
    <ThemeProvider theme={isDark ? dark : light}>
      <main className={cx({ roomy: isDark }, 'card')}>
        <h1 className={cx('title')}>Static CSS</h1>
        <Button size={{ initial: 'sm', md: 'lg' }} onClick={() => setDark(!isDark)}>
          Switch theme
        </Button>
      </main>
    </ThemeProvider>
  );
}
