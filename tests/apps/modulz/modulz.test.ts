import { useBrowser } from '../../support/browser';
import { INSTALL_TIMEOUT } from '../../support/package';
import { installedApp } from '../support/install';
import { compareLibrary } from './library';
import { PAGES } from './pages';

const SOURCE = `
  import * as library from '@modulz/design-system';
  import { useLayoutEffect, useRef } from 'react';
  import { expose } from './library-page';
  const L = library;

  export const names = Object.keys(library).filter((name) => /^[A-Z]/.test(name));

  const EMPTY = /^(?:Image|TextField|TextArea)$/;
  const PROPS = {
    Accordion: { type: 'single' },
    Tooltip: { content: 'Tip', open: true, children: <i /> },
    Select: { children: <option>Text</option> },
    ProgressBar: { value: 40 },
    Slider: { defaultValue: [40] },
    Avatar: { fallback: 'A', status: 'green' },
    ControlGroup: { children: [<L.Button />, <L.TextField />, <L.Select />, <L.Button />] },
    Table: { children: <L.Tbody><L.Tr><L.Th /><L.Td /></L.Tr><L.Tr><L.Td /></L.Tr></L.Tbody> },
  };
  const inMenu = (Root, Trigger, Content) => (part) => <Root open><Trigger /><Content forceMount>{part}</Content></Root>;
  const open = (Root, Trigger) => (part) => <Root open>{Trigger && <Trigger />}{part}</Root>;

  function RightClicked() {
    const ref = useRef();
    useLayoutEffect(() => void ref.current.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })), []);
    return <L.ContextMenuTrigger ref={ref} />;
  }

  // The parts that render only inside others, innermost first.
  const PARENTS = [
    [/^Accordion(?:Content|Trigger)/, (part) => <L.AccordionItem value="a">{part}</L.AccordionItem>],
    [/^Accordion./, (part) => <L.Accordion type="single" value="a">{part}</L.Accordion>],
    [/^AlertDialog(?:Action|Cancel|Title|Desc)/, (part) => <L.AlertDialogContent>{part}</L.AlertDialogContent>],
    [/^AlertDialog./, open(L.AlertDialog)],
    [/^Dialog./, open(L.Dialog)],
    [/^Sheet./, open(L.Sheet)],
    [/^Popover./, open(L.Popover, L.PopoverTrigger)],
    [/^Tabs./, (part) => <L.Tabs value="a"><L.TabsList>{part}</L.TabsList></L.Tabs>],
    [/^Radio(?:Card)?$/, (part) => <L.RadioGroup value="a">{part}</L.RadioGroup>],
    [/^DropdownMenuRadioItem/, (part) => <L.DropdownMenuRadioGroup value="a">{part}</L.DropdownMenuRadioGroup>],
    [/^DropdownMenu(?:Content|Trigger)/, open(L.DropdownMenu, L.DropdownMenuTrigger)],
    [/^DropdownMenu(?!Content|Trigger)./, inMenu(L.DropdownMenu, L.DropdownMenuTrigger, L.DropdownMenuContent)],
    [/^ContextMenuRadioItem/, (part) => <L.ContextMenuRadioGroup value="a">{part}</L.ContextMenuRadioGroup>],
    [/^ContextMenu(?!Content|Trigger)./, (part) => <L.ContextMenuContent>{part}</L.ContextMenuContent>],
    [/^ContextMenu./, (part) => <L.ContextMenu><RightClicked />{part}</L.ContextMenu>],
  ];

  function sceneOf(name, props) {
    const Component = library[name];
    const element = <Component value="a" children={EMPTY.test(name) ? undefined : [<i />, <svg />]} {...(name === 'Slider' && { value: undefined })} {...PROPS[name]} {...props} />;
    const nested = PARENTS.reduce((part, [pattern, wrap]) => (pattern.test(name) ? wrap(part) : part), element);
    return <L.DesignSystemProvider>{nested}</L.DesignSystemProvider>;
  }
  expose(sceneOf, { dark: library.darkTheme });
`;

/** The comparison takes minutes, and several times as long on a busy machine. */
const COMPARISON_TIMEOUT = 1_200_000;

const browser = useBrowser();

let project;
beforeAll(async () => {
  project = await installedApp('modulz');
}, INSTALL_TIMEOUT);

test(
  '@modulz/design-system looks the same with only an alias changed',
  async () => {
    const { components, skipped, cases, differences } = await compareLibrary(
      browser,
      project,
      SOURCE,
    );
    expect(differences.slice(0, 20)).toEqual([]);
    expect({ components: components.length, cases }).toEqual({ components: 112, cases: 2380 });
    // These need a Radix menu around them that the library does not export.
    expect(skipped).toEqual(['MenuCheckboxItem', 'MenuItem', 'MenuRadioItem']);
  },
  COMPARISON_TIMEOUT,
);

test('whole pages of it look the same too', async () => {
  expect(await compareLibrary(browser, project, PAGES, { triesVariants: false })).toEqual({
    components: ['dashboard', 'settings', 'article'],
    skipped: [],
    cases: 12,
    differences: [],
  });
});
