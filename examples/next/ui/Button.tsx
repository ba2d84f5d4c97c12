'use client';

import { useStyles } from 'atomsheet/react';
import { type ComponentProps, useState } from 'react';
import { createComponentStyles } from './system';

const sheet = createComponentStyles(() => ({
  button: {
    padding: '$2',
    paddingInline: '$3',
    border: '1px solid $colors$line',
    borderRadius: 6,
    background: 'none',
    color: '$brand',
    font: 'inherit',
    '@variants': { 'pressed:true': { fontWeight: 700 } },
  },
}));

export function Button({ className, onClick, ...props }: ComponentProps<'button'>) {
  const [pressed, setPressed] = useState(false);
  const cx = useStyles(sheet);
  return (
    <button
      {...props}
      className={cx({ pressed }, 'button', [className])}
      onClick={onClick ?? (() => setPressed(!pressed))}
    />
  );
}
