// These sheets know no framework. The Vue example uses them too.
import { system } from './system';

export const buttonSheet = system.createComponentStyles(
  (css) => ({
    root: {
      ...css.mixin('resetButton'),
      ...css.mixin('focusRing'),
      border: '1px solid $$accent',
      borderRadius: '$sm',
      fontWeight: 600,
      '@variants': {
        'size:sm': { padding: '$1 $3', fontSize: '$sm' },
        'size:md': { padding: '$2 $4' },
        'size:lg': { padding: '$3 $5', fontSize: '$lg' },
        'tone:brand': { $$accent: '$colors$brand' },
        'tone:danger': { $$accent: '$colors$danger' },
        'tone:neutral': { $$accent: '$colors$text' },
        'outline:false': { background: '$$accent', color: '$onAccent' },
        'outline:true': { color: '$$accent' },
        'disabled:false': { ':hover': { opacity: 0.88 } },
        'disabled:true': { opacity: 0.45, cursor: 'not-allowed' },
        'tone:neutral + outline:true': { borderColor: '$edge' },
        'size:lg + tone:danger': { textTransform: 'uppercase', letterSpacing: '0.04em' },
      },
      '@defaults': { size: 'md', tone: 'brand' },
    },
  }),
  { name: 'Button' },
);

export const cardSheet = system.createComponentStyles(
  () => ({
    root: {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr)',
      alignContent: 'start',
      border: '1px solid $line',
      borderRadius: '$md',
      background: '$surface',
      boxShadow: '$card',
      '@variants': {
        'size:sm': { padding: '$3', gap: '$2' },
        'size:md': { padding: '$5', gap: '$4' },
      },
      '@defaults': { size: 'md' },
    },
    header: { display: 'grid' },
    title: { fontSize: '$lg', fontWeight: 650, '@variants': { 'size:sm': { fontSize: '$md' } } },
    note: { color: '$muted', '@variants': { 'size:sm': { fontSize: '$sm' } } },
  }),
  { name: 'Card' },
);
