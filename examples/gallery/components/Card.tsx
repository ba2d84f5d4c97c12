import { withSlots } from 'atomsheet/react';
import { cardSheet } from '../sheets';
import { styled } from '../styled';

export const Card = withSlots(styled.section(cardSheet), {
  Header: withSlots(styled.div(cardSheet, { element: 'header' }), {
    Title: styled.h2(cardSheet, { element: 'title' }),
    Note: styled.p(cardSheet, { element: 'note' }),
  }),
});
