import { getStyles } from 'atomsheet/react';
import { Button } from '../../ui/Button';
import { createComponentStyles, themes } from '../../ui/system';

const sheet = createComponentStyles((css) => ({
  heading: { color: '$brand', fontWeight: css.scheme === 'dark' ? 300 : 800 },
  roomy: { padding: '$4' },
}));

export default function About() {
  const { cx, styles } = getStyles(sheet, { theme: themes });
  return (
    <>
      {styles}
      <h1 id="heading" className={cx('heading')}>
        Classes with no hooks
      </h1>
      <Button id="roomy" className={cx('roomy')}>
        Restyled by class
      </Button>
    </>
  );
}
