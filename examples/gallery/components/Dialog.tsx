import * as Radix from '@radix-ui/react-dialog';
import type { ReactElement, ReactNode } from 'react';
import { styled } from '../styled';
import { system } from '../system';
import { Card } from './Card';

const enter = system.keyframes({ from: { opacity: 0, scale: 0.96 } });
const exit = system.keyframes({ to: { opacity: 0, scale: 0.96 } });

const Panel = styled(Card, {
  position: 'fixed',
  inset: 0,
  zIndex: 2,
  width: 'min(420px, 100% - 32px)',
  height: 'fit-content',
  margin: 'auto',
  // The shadow is also the backdrop.
  boxShadow: '$float, 0 0 0 100vmax #0009',
  '@variants': {
    'data-state:open': { animation: `${enter} 160ms ease-out` },
    'data-state:closed': { animation: `${exit} 160ms ease-in` },
    'data-state:open|closed': { '@calm': { animationDuration: '1ms' } },
  },
});

interface DialogProps {
  trigger: ReactElement;
  title: string;
  description: string;
  children: ReactNode;
}

export function Dialog({ trigger, title, description, children }: DialogProps) {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Content asChild>
        <Panel as="div">
          <Card.Header>
            <Radix.Title asChild>
              <Card.Header.Title>{title}</Card.Header.Title>
            </Radix.Title>
            <Radix.Description asChild>
              <Card.Header.Note>{description}</Card.Header.Note>
            </Radix.Description>
          </Card.Header>
          {children}
        </Panel>
      </Radix.Content>
    </Radix.Root>
  );
}

export const DialogClose = Radix.Close;
