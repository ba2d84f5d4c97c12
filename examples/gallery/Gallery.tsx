import { createComponentStyles } from 'atomsheet';
import { useStyles } from 'atomsheet/react';
import { useState } from 'react';
import { Button, FILLS, SIZES, TONES } from './Button';
import { Choice } from './Choice';

const sheet = createComponentStyles(() => ({
  page: {
    maxWidth: 720,
    marginInline: 'auto',
    padding: 16,
    '@media (min-width: 700px)': { paddingBlock: 56 },
  },
  title: { margin: 0, fontSize: 32 },
  lead: { margin: '4px 0 24px', color: '#535c70' },
  card: { border: '1px solid #dde1ea', borderRadius: 12, backgroundColor: 'white' },
  stage: { display: 'grid', placeItems: 'center', height: 180 },
  controls: {
    display: 'flex',
    flexWrap: 'wrap',
    gap: '16px 32px',
    padding: 20,
    borderTop: '1px solid #dde1ea',
  },
}));

export function Gallery() {
  const cx = useStyles(sheet);
  const [size, setSize] = useState<(typeof SIZES)[number]>('md');
  const [tone, setTone] = useState<(typeof TONES)[number]>('brand');
  const [fill, setFill] = useState<(typeof FILLS)[number]>('solid');

  return (
    <main className={cx('page')}>
      <h1 className={cx('title')}>Atomsheet gallery</h1>
      <p className={cx('lead')}>
        The server sent only the rules you see. Pick a variant, and the browser adds the rest.
      </p>
      <section aria-label="Button" className={cx('card')}>
        <div className={cx('stage')}>
          <Button size={size} tone={tone} fill={fill}>
            Save changes
          </Button>
        </div>
        <form autoComplete="off" className={cx('controls')}>
          <Choice name="Size" options={SIZES} value={size} onChange={setSize} />
          <Choice name="Tone" options={TONES} value={tone} onChange={setTone} />
          <Choice name="Fill" options={FILLS} value={fill} onChange={setFill} />
        </form>
      </section>
    </main>
  );
}
