import { buttonSheet } from '../sheets';
import { styled } from '../styled';

export const Button = styled.button(buttonSheet, { defaultProps: { type: 'button' } });
