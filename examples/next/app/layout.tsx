import { NextStyleProvider } from 'atomsheet/next';
import { headers } from 'next/headers';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { styled, themes } from '../ui/system';
import { Themes, ThemeToggle } from '../ui/Themes';

const Main = styled.main({ maxWidth: 640, margin: 'auto', padding: '$3' });
const Nav = styled.nav({ display: 'flex', alignItems: 'center', gap: '$3' });

export const metadata = { title: 'Atomsheet with Next.js', icons: 'data:,' };

export default async function RootLayout({ children }: { children: ReactNode }) {
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  return (
    // The script sets `data-theme` before React looks.
    <html lang="en" suppressHydrationWarning>
      <head>
        <script nonce={nonce} dangerouslySetInnerHTML={{ __html: themes.script }} />
      </head>
      <body>
        <NextStyleProvider nonce={nonce}>
          <Themes>
            <Main>
              <Nav>
                <Link href="/">Home</Link>
                <Link href="/about">About</Link>
                <ThemeToggle />
              </Nav>
              {children}
            </Main>
          </Themes>
        </NextStyleProvider>
      </body>
    </html>
  );
}
