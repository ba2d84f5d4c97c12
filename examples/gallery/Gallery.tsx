import { ThemeProvider, useThemeStyles } from 'atomsheet/react';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Anchor } from './components/Anchor';
import { Button } from './components/Button';
import { Card } from './components/Card';
import { Choice } from './components/Choice';
import { Combobox } from './components/Combobox';
import { Dialog, DialogClose } from './components/Dialog';
import { Box, Flex } from './components/Layout';
import { Tokens } from './components/Tokens';
import { ButtonDemo } from './sections/ButtonDemo';
import { Playground } from './sections/Playground';
import { styled } from './styled';
import { globalStyles, themeSwitch } from './system';

const THEMES = ['system', ...themeSwitch.themes.map((theme) => theme.name)];
const CORNERS = ['start-start', 'start-end', 'end-start', 'end-end'] as const;
const FRUIT = [
  { name: 'Apple' },
  { name: 'Apricot', disabled: true },
  { name: 'Grape' },
  { name: 'Lemon' },
];

const Page = styled.main({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '$4',
  maxWidth: 1080,
  marginInline: 'auto',
  padding: '$4',
  '@md': {
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    padding: '$6 $5',
    '> :first-child, > :nth-last-child(-n + 2)': { gridColumn: '1 / -1' },
  },
});

function Demo({ title, note, children }: { title: string; note: string; children: ReactNode }) {
  return (
    <Card aria-label={title}>
      <Card.Header>
        <Card.Header.Title>{title}</Card.Header.Title>
        <Card.Header.Note>{note}</Card.Header.Note>
      </Card.Header>
      {children}
    </Card>
  );
}

function ThemeChoice() {
  const choice = useSyncExternalStore(
    themeSwitch.subscribe,
    () => themeSwitch.choice,
    () => null,
  );
  return (
    <Choice
      name="Theme"
      options={THEMES}
      value={choice ?? 'system'}
      onChange={(name) => themeSwitch.set(name === 'system' ? null : name)}
    />
  );
}

export function Gallery() {
  const [direction, setDirection] = useState<'ltr' | 'rtl'>('ltr');
  useThemeStyles(globalStyles);

  return (
    <ThemeProvider theme={themeSwitch} direction={direction}>
      <Page>
        <Flex wrap main="between" cross="end" gap={4} css={{ marginBottom: '$2' }}>
          <Box>
            <Box as="h1" css={{ fontSize: '$xl', letterSpacing: '-0.02em' }}>
              Atomsheet
            </Box>
            <Box as="p" css={{ color: '$muted' }}>
              A small design system, in atomic CSS
            </Box>
          </Box>
          <Flex wrap gap={2}>
            <ThemeChoice />
            <Choice
              name="Direction"
              options={['ltr', 'rtl']}
              value={direction}
              onChange={setDirection}
            />
          </Flex>
        </Flex>

        <Demo title="Button" note="Sizes, tones and compound variants">
          <ButtonDemo />
        </Demo>
        <Demo title="Combobox" note="Filtering, disabled items and the keyboard">
          <Flex wrap gap={4} cross="end">
            <Combobox label="Fruit" items={FRUIT} />
            <Combobox label="Snack" items={FRUIT} size="sm" />
          </Flex>
        </Demo>
        <Demo title="Box and Flex" note="A column on a phone, a row on a desk">
          <Flex
            id="flex"
            flow={{ initial: 'column', md: 'row' }}
            main={{ md: 'between' }}
            gap={{ initial: 1, md: 4 }}
          >
            {['Plan', 'Build', 'Ship'].map((step) => (
              <Box key={step} filled>
                {step}
              </Box>
            ))}
          </Flex>
        </Demo>
        <Demo title="Anchor" note="Corners that follow the writing direction">
          <Flex wrap gap={5}>
            {CORNERS.map((corner, index) => (
              <Anchor key={corner} corner={corner} badge={index + 1}>
                <Box filled>Inbox</Box>
              </Anchor>
            ))}
          </Flex>
        </Demo>
        <Demo title="Card" note="The root's variants reach its slots">
          <Card size="sm">
            <Card.Header>
              <Card.Header.Title>A small card</Card.Header.Title>
              <Card.Header.Note>Its title and note shrink with it</Card.Header.Note>
            </Card.Header>
          </Card>
        </Demo>
        <Demo title="Dialog" note="Enter and exit animations as variants">
          <Box>
            <Dialog
              trigger={
                <Button tone="danger" outline>
                  Delete project
                </Button>
              }
              title="Delete this project?"
              description="Nothing is deleted: this is an example."
            >
              <Flex main="end" gap={2}>
                <DialogClose asChild>
                  <Button tone="neutral" outline>
                    Cancel
                  </Button>
                </DialogClose>
                <DialogClose asChild>
                  <Button tone="danger">Delete</Button>
                </DialogClose>
              </Flex>
            </Dialog>
          </Box>
        </Demo>
        <Demo title="Tokens" note="From a design token file, in each of its themes">
          <Tokens />
        </Demo>
        <Demo title="Playground" note="Edit the block, and see its classes and rules">
          <Playground />
        </Demo>
      </Page>
    </ThemeProvider>
  );
}
