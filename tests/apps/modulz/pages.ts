/** Pages that put the library's components together, with the CSS that an app adds. */
export const PAGES = `
  import * as L from '@modulz/design-system';
  import { expose } from './library-page';

  document.head.insertAdjacentHTML(
    'beforeend',
    '<style>.hidden{display:none}.wide{padding:20px}article.post a{color:teal}</style>',
  );

  const Stack = L.styled(L.Flex, {
    flexDirection: 'column',
    variants: { space: { 1: { '& > *': { mt: '$1' } }, 4: { '& > *': { mt: '$4' } } } },
  });
  const Prose = L.styled('article', {
    '& a': { color: '$red11' },
    ['& ' + L.Code]: { fontSize: '$1' },
    ['& ' + L.Text + ' + ' + L.Text]: { mt: '$3' },
  });
  const Toolbar = L.styled(L.Flex, {
    ['& ' + L.Button]: { borderRadius: 0 },
    ['& ' + L.IconButton]: { color: '$blue11' },
  });
  const Danger = L.styled(L.Button, { fontWeight: 700, defaultVariants: { variant: 'red' } });
  const muted = L.css({ opacity: 0.8, variants: { small: { true: { fontSize: 11 } } } });
  const ring = L.css({ outline: '1px solid $colors$blue8' });

  const Header = () => (
    <Toolbar as="header" align="center" justify="between" gap={{ '@initial': 1, '@bp2': 4 }} css={{ p: '$3' }}>
      <L.Heading size="2">Acme</L.Heading>
      <L.Link href="#" variant="subtle"><L.Text size="2">Docs</L.Text></L.Link>
      <L.Button ghost>Log in</L.Button>
      <Danger className="wide">Leave</Danger>
      <L.Button className="hidden">Hidden</L.Button>
      <L.IconButton variant="raised"><svg /></L.IconButton>
      <L.AvatarGroup>
        {['A', 'B'].map((name) => <L.AvatarNestedItem><L.Avatar size="3" fallback={name} status="green" /></L.AvatarNestedItem>)}
      </L.AvatarGroup>
    </Toolbar>
  );

  const pages = {
    dashboard: () => (
      <L.Container size="3">
        <L.Banner variant="blue" rounded><L.Text size="2">News</L.Text><L.Separator orientation="vertical" /></L.Banner>
        <L.Grid columns={{ '@initial': 1, '@bp2': 3 }} gap="3">
          {['interactive', 'ghost', 'active'].map((variant) => (
            <L.Card as="a" href="#" variant={variant} css={{ p: '$3' }}>
              <Stack space="1">
                <L.Heading>Sales</L.Heading>
                <L.Text variant="gray" css={{ mt: 30 }}>Today</L.Text>
                <L.ProgressBar value={40} variant="gradient" />
                <L.Badge variant="green" interactive className={String(ring)}>Up</L.Badge>
              </Stack>
            </L.Card>
          ))}
        </L.Grid>
        <L.Table striped>
          <L.Caption>Orders</L.Caption>
          <L.Thead><L.Tr><L.Th>Name</L.Th><L.Td align="end">Sum</L.Td></L.Tr></L.Thead>
          <L.Tbody>
            {[1, 2, 3].map((row) => (
              <L.Tr><L.Th css={{ width: 90 }}><L.Status variant="red" /></L.Th><L.Td border="dashed">{row}</L.Td></L.Tr>
            ))}
          </L.Tbody>
          <L.Tfoot><L.Tr><L.Td /><L.Td align="center">6</L.Td></L.Tr></L.Tfoot>
        </L.Table>
      </L.Container>
    ),
    settings: () => (
      <L.Tabs value="a">
        <L.TabsList><L.TabsTrigger value="a">A</L.TabsTrigger><L.TabsTrigger value="b">B</L.TabsTrigger></L.TabsList>
        <L.TabsContent value="a">
          <Stack space="4">
            <L.ControlGroup>
              <L.Button size="2">Find</L.Button>
              <L.TextField size="2" state="invalid" placeholder="Name" css={{ boxShadow: 'none' }} />
              <L.Select><option>All</option></L.Select>
              <Danger size="2">Clear</Danger>
            </L.ControlGroup>
            <L.TextArea size="2" css={{ m: 0 }} />
            <L.Flex gap="2"><L.Checkbox checked /><L.Switch size="2" checked /><L.Slider defaultValue={[40]} /></L.Flex>
            <L.RadioCardGroup value="a">
              {['a', 'b'].map((value) => <L.RadioCard value={value} css={{ mb: '$2' }}><L.Text size="5">{value}</L.Text></L.RadioCard>)}
            </L.RadioCardGroup>
            <L.Accordion type="single" value="a">
              {['a', 'b'].map((value) => (
                <L.AccordionItem value={value}>
                  <L.AccordionTrigger><L.Text>More</L.Text></L.AccordionTrigger>
                  <L.AccordionContent><L.Alert variant="red"><L.Text variant="red">Careful</L.Text></L.Alert></L.AccordionContent>
                </L.AccordionItem>
              ))}
            </L.Accordion>
          </Stack>
          <L.Dialog open>
            <L.DialogContent css={{ p: '$6' }}>
              <L.DialogTitle asChild><L.Heading css={{ mb: '$3' }}>Sure?</L.Heading></L.DialogTitle>
              <L.DialogClose asChild><L.Button variant="green">Yes</L.Button></L.DialogClose>
            </L.DialogContent>
          </L.Dialog>
        </L.TabsContent>
      </L.Tabs>
    ),
    article: () => (
      <L.Section size={{ '@initial': 1, '@bp2': 3 }}>
        {['post', ''].map((className) => (
          <Prose className={className}>
            <L.Heading size="4" gradient variant="violet">Title<L.Sup>1</L.Sup></L.Heading>
            <L.Paragraph size="2">Press <L.Kbd width="command">K</L.Kbd>, or run <L.Code>npm</L.Code>.</L.Paragraph>
            <L.Paragraph className={muted({ css: { fontSize: 11 } })}><L.Link href="#" variant="blue">Read <L.Code>on</L.Code></L.Link></L.Paragraph>
            <p className={[muted({ css: { opacity: 0.5 } }), ring(), muted({ small: true })].join(' ')}>Note</p>
          </Prose>
        ))}
      </L.Section>
    ),
  };

  export const names = Object.keys(pages);
  expose((name) => <L.DesignSystemProvider><Header />{pages[name]()}</L.DesignSystemProvider>, { dark: L.darkTheme });
`;
