import { css, utilities } from 'atomsheet/text';
import { keyframes, styled } from './system.styles';

const appear = keyframes({ from: { opacity: 0 } });

const outline = css`
  border: 1px solid currentColor;
  border-radius: 6px;
  animation: ${appear} 200ms;

  &:hover {
    border-style: dashed;
  }
`;

export const Button = styled.button({
  ...outline,
  background: 'none',
  color: '$brand',
  '@variants': {
    'size:sm': utilities('padding:$1_$2 font-size:14px'),
    'size:lg': utilities('padding:$2_$3 font-size:18px md:hover:{border-left-width:4px}'),
  },
});
