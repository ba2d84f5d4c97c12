import { ThemeProvider } from 'atomsheet/react';
import { Suspense } from 'react';
import { Button } from '../ui/Button';
import { Card } from '../ui/Card';
import { dark, styled } from '../ui/system';

// A Server Component restyles a client component. Its shorthand beats the button's longhands.
const TightButton = styled(Button, { padding: '$1', borderColor: '$brand' });

const Item = styled.li({ ':first-child': { fontWeight: 700 }, ':nth-child(2)': { opacity: 0.7 } });

async function SlowItem() {
  await new Promise((resolve) => setTimeout(resolve, 300));
  return (
    <Item id="late" css={{ letterSpacing: 2 }}>
      Streamed later
    </Item>
  );
}

export default function Home() {
  return (
    <>
      <Card id="card" size={{ md: 'lg' }}>
        <Card.Title id="title">Rendered on the server</Card.Title>
        <ul>
          <Item>Sent at once</Item>
          <Suspense>
            <SlowItem />
          </Suspense>
        </ul>
        <TightButton id="tight">Restyled</TightButton>
      </Card>
      <ThemeProvider theme={dark}>
        <Card id="dark">Always dark</Card>
      </ThemeProvider>
    </>
  );
}
