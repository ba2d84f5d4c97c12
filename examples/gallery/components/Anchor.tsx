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
    },
    '@defaults': { corner: 'start-end' },
  },
  { name: 'Badge' },
);

interface AnchorProps extends StyledVariants<typeof Badge> {
  badge: ReactNode;
  /** A token of the space scale. A negative one moves the badge outwards. */
  inset?: `${'' | '-'}$${0 | 1 | 2 | 3}`;
  children: ReactNode;
}

/** Pins a badge to a corner, named by its block side and then its inline side. */
export function Anchor({ badge, corner, inset = '-$2', children }: AnchorProps) {
  return (
    <Frame>
      {children}
      <Badge corner={corner} css={{ $$inset: inset.replace('$', () => '$space$') }}>
        {badge}
      </Badge>
    </Frame>
  );
}
