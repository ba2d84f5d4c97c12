import { createStyled } from 'atomsheet/react';
import { system } from './system';

export const styled = createStyled(system);
