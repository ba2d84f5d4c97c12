import type { StyledVariants } from 'atomsheet/react';
import type { ReactNode } from 'react';
import { styled } from '../styled';

const Frame = styled.span({ position: 'relative', display: 'inline-flex' });

const Badge = styled.span(
  {
    position: 'absolute',
    minWidth: 22,
    borderRadius: '$full',
    background: '$danger',
    color: '$onAccent',
    fontSize: '$sm',
    fontWeight: 700,
    lineHeight: '22px',
    textAlign: 'center',
    '@variants': {
      'corner:start-start|start-end': { insetBlockStart: '$$inset' },
      'corner:end-start|end-end': { insetBlockEnd: '$$inset' },
      'corner:start-start|end-start': { insetInlineStart: '$$inset' },
      'corner:start-end|end-end': { insetInlineEnd: '$$inset' },
      'place:outside': { $$inset: '-$space$2' },
      'place:flush': { $$inset: '$space$0' },
      'place:inside': { $$inset: '$space$2' },
    },
    '@defaults': { corner: 'start-end', place: 'outside' },
  },
  { name: 'Badge' },
);

interface AnchorProps extends StyledVariants<typeof Badge> {
  badge: ReactNode;
  children: ReactNode;
}

/** Pins a badge to a corner, named by its block side and then its inline side. */
export function Anchor({ badge, corner, place, children }: AnchorProps) {
  return (
    <Frame>
      {children}
      <Badge corner={corner} place={place}>
        {badge}
      </Badge>
    </Frame>
  );
}
