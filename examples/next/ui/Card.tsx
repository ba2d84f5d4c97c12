import { withSlots } from 'atomsheet/react';
import { createComponentStyles, styled } from './system';

const sheet = createComponentStyles(() => ({
  root: {
    marginBlock: '$3',
    padding: '$3',
    border: '1px solid $colors$line',
    borderRadius: 12,
    background: '$page',
    color: '$text',
    '@variants': { 'size:lg': { padding: '$4' } },
  },
  title: { margin: 0, fontSize: 18, '@variants': { 'size:lg': { fontSize: 28 } } },
}));

export const Card = withSlots(styled.section(sheet), {
  Title: styled.h2(sheet, { element: 'title' }),
});
