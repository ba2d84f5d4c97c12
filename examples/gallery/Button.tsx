import { createComponentStyles } from 'atomsheet';
import { useStyles } from 'atomsheet/react';
import type { ComponentProps } from 'react';

export const SIZES = ['sm', 'md', 'lg'] as const;
export const TONES = ['brand', 'neutral', 'danger'] as const;
export const FILLS = ['solid', 'outline'] as const;

const sheet = createComponentStyles(() => ({
  button: {
    border: '2px solid var(--tone)',
    borderRadius: 8,
    fontFamily: 'inherit',
    fontWeight: 600,
    cursor: 'pointer',
    ':hover': { opacity: 0.85 },
    ':focus-visible': { outline: '2px solid var(--tone)', outlineOffset: 2 },
    '@variants': {
      'size:sm': { padding: '4px 12px', fontSize: 14 },
      'size:md': { padding: '8px 18px', fontSize: 16 },
      'size:lg': { padding: '12px 26px', fontSize: 20 },
      'tone:brand': { '--tone': '#3451d1' },
      'tone:neutral': { '--tone': '#414a5e' },
      'tone:danger': { '--tone': '#c22a3a' },
      'fill:solid': { background: 'var(--tone)', color: 'white' },
      'fill:outline': { background: 'none', color: 'var(--tone)' },
      'size:lg + tone:danger': { textTransform: 'uppercase' },
    },
    '@defaults': { size: 'md', tone: 'brand', fill: 'solid' },
  },
}));

export interface ButtonProps extends ComponentProps<'button'> {
  size?: (typeof SIZES)[number];
  tone?: (typeof TONES)[number];
  fill?: (typeof FILLS)[number];
}

export function Button({ size, tone, fill, className, ...props }: ButtonProps) {
  const cx = useStyles(sheet);
  return (
    <button type="button" {...props} className={cx({ size, tone, fill }, 'button', [className])} />
  );
}
