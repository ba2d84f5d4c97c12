import { withSlots } from 'atomsheet/react';
import { styled, system } from '../system';

const sheet = system.createComponentStyles(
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

export const Card = withSlots(styled.section(sheet), {
  Header: withSlots(styled.div(sheet, { element: 'header' }), {
    Title: styled.h2(sheet, { element: 'title' }),
    Note: styled.p(sheet, { element: 'note' }),
  }),
});
