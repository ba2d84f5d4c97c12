// The sources that the type benchmark checks, each in the dialect of each library.
const VALUES = ['a', 'b', 'c'];
const TAGS = ['ul', 'button', 'div', 'span', 'label'];

const list = (length, write) => Array.from({ length }, (_, index) => write(index));
const styleOf = (seed) => `{ padding: ${seed}, color: '$c${seed % 3}' }`;
const scaleOf = (prefix, size, value) => `{ ${list(size, (at) => `${prefix}${at}: '${value}'`)} }`;

const TOKENS = `{ colors: ${scaleOf('c', 120, 'red')}, shadows: ${scaleOf('s', 5, 'none')},
  space: ${scaleOf('', 12, '4px')}, sizes: ${scaleOf('', 12, '4px')},
  fontSizes: ${scaleOf('', 9, '4px')}, radii: ${scaleOf('', 5, '4px')} }`;
const OPTIONS = `media: { sm: 'print', md: 'print', lg: 'print', dark: 'print' },
  utils: { px: (value: string | number) => ({ paddingInline: value }) }`;

const native = (setUp) => ({
  setUp,
  responsive: "{ initial: 'a', '@media print': 'b' }",
  variants: (names, seed) =>
    `'@variants': { ${names.flatMap((name) => VALUES.map((value) => `'${name}:${value}': ${styleOf(seed++)}`))} },
     '@defaults': { ${names[0]}: 'a' }`,
});

const stitches = (entry) => ({
  setUp: `import { createStitches, type CSS } from '${entry}';
    const { styled, config } = createStitches({ theme: ${TOKENS}, ${OPTIONS} });
    type Css = CSS<typeof config>;`,
  responsive: "{ '@initial': 'a', '@md': 'b' }",
  variants: (names, seed) =>
    `variants: { ${names.map((name) => `${name}: { ${VALUES.map((value) => `${value}: ${styleOf(seed++)}`)} }`)} },
     defaultVariants: { ${names[0]}: 'a' }`,
});

const DIALECTS = {
  createStyled: native(`import { type Block, createSystem } from 'atomsheet';
    import { createStyled } from 'atomsheet/react';
    const system = createSystem({ tokens: ${TOKENS}, ${OPTIONS} });
    const styled = createStyled(system);
    type Css = Block<typeof system>;`),
  styled: native(`import type { Block as Css } from 'atomsheet';
    import { styled } from 'atomsheet/react';`),
  'stitches-entry': stitches('atomsheet/stitches'),
  stitches: stitches('@stitches/react'),
};

/** Each chain is a component with five variants, and three levels of extension. */
function chains({ setUp, variants, responsive }, count) {
  const components = list(count * 4, (index) => {
    const level = index % 4;
    const names = ['size', 'tone', 'look', 'edge', 'pace'].map((name) => name + level);
    return `const C${index} = styled(${level ? `C${index - 1}` : "'button'"}, {
        display: 'flex', margin: ${index}, border: '${index}px solid $c${index % 120}',
        '&:hover': ${styleOf(index)}, ${variants(names, index)} });
      export const use${index} = () => <C${index} size0="b" ${names[1]}={${responsive}} id="x" />;`;
  });
  return [setUp, ...components].join('\n');
}

/** Each component is wrapped in the ways that libraries do it. */
function wrappers({ setUp, variants }, count) {
  const components = list(
    count,
    (index) => `export function wrap${index}() {
      const List = styled('${TAGS[index % TAGS.length]}', { margin: ${index}, ${variants(['size', `tone${index}`], index)} });
      type Props = ComponentProps<typeof List>;
      const Forwarded = forwardRef<ElementRef<typeof List>, Props>((props, ref) => (
        <List ref={ref} css={{ color: 'red' }} {...props} />
      ));
      const Spread = ({ css, ...props }: Props) => <List {...props} css={{ color: 'red', ...css }} />;
      const Omitted = ({ css, ...props }: Omit<Props, 'size'> & { css?: Css }) => (
        <List {...props} size="a" css={{ ...css, '&:hover': { color: '$c2', ...css } }} />
      );
      const Picked = (props: Pick<Props, 'size' | 'css'>) => (
        <List as="a" href="/" css={{ top: ${index} }} {...props} />
      );
      const Extended = styled(Forwarded, { padding: '$1' });
      const Either = styled(Toggle, { ${variants(['look'], index)} });
      const OneOf = (props: ComponentProps<typeof Either>) => <Either css={{ top: 0 }} {...props} />;
      return (
        <Extended size="a" css={{ border: '${index}px solid $c1' }}>
          <List as={Forwarded} /> <Spread /> <Omitted /> <Picked size="b" />
          <Either type="one" value="a" /> <OneOf type="many" values={[]} look="c" />
        </Extended>
      );
    }`,
  );
  return `import { type ComponentProps, type ElementRef, forwardRef } from 'react';
    ${setUp}
    type Choice = { type: 'one'; value: string } | { type: 'many'; values: string[] };
    declare function Toggle(props: Choice & { className?: string }): null;
    ${components.join('\n')}`;
}

/** Each scale, with its share of the tokens and the properties that use it. */
const SCALES = {
  colors: [0.6, 'color backgroundColor borderColor outlineColor fill stroke'],
  space: [0.15, 'padding margin gap top left paddingInline marginBlock rowGap'],
  sizes: [0.1, 'width height minWidth maxWidth flexBasis'],
  fontSizes: [0.05, 'fontSize'],
  radii: [0.05, 'borderRadius borderTopLeftRadius'],
  shadows: [0.05, 'boxShadow textShadow'],
};

/** A system of `size` tokens, with ten themes that each change a tenth of them, and `count` uses. */
function tokens({ size, isGrouped }, count) {
  const sizeOf = (scale) => Math.round(size * SCALES[scale][0]);
  const nameOf = (at) => `g${Math.floor(at / 10)}${isGrouped ? '.' : '-'}${at % 10}`;

  function writeScale(scale, isWanted, seed) {
    const valueOf = (at) =>
      at % 10 === 9 ? `{ initial: '${at}px', '@dark': '${seed}px' }` : `'${at + seed}px'`;
    const members = (group) =>
      list(10, (at) => group * 10 + at)
        .filter((at) => at < sizeOf(scale))
        .map((at) => `'${isGrouped ? at % 10 : nameOf(at)}': ${valueOf(at)}`);
    const groups = list(Math.ceil(sizeOf(scale) / 10), (group) => group).filter(isWanted);
    return groups.map((group) => (isGrouped ? `g${group}: { ${members(group)} }` : members(group)));
  }
  const writeTokens = (isWanted, seed) =>
    `{ ${Object.keys(SCALES).map((scale) => `${scale}: { ${writeScale(scale, isWanted, seed)} }`)} }`;

  const tokenOf = (scale, seed) => `$${nameOf((seed * 7) % sizeOf(scale))}`;
  const blockOf = (seed) =>
    Object.entries(SCALES).map(([scale, [, text]]) => {
      const properties = text.split(' ');
      return `${properties[seed % properties.length]}: '${tokenOf(scale, seed)}'`;
    });

  const themes = list(
    10,
    (index) => `export const theme${index} = system.createTheme('t${index}', {
      ${index ? `extends: theme${index - 1},` : ''}
      tokens: ${writeTokens((group) => group % 10 === index, index)} });`,
  );
  const uses = list(
    count,
    (index) => `const shared${index}: Block<typeof system> = { ${blockOf(index + 4)} };
      export const sheet${index} = system.createComponentStyles((css) => ({
        root: { ${blockOf(index)}, display: 'flex', '@dark': { ${blockOf(index + 1)} } },
        icon: { border: '1px solid ${tokenOf('colors', index)}/50', '--c${index}-color': '${tokenOf('colors', index)}' },
        label: { ...shared${index}, order: ${index} } }));
      const C${index} = styled('button', { ${blockOf(index + 2)}, '&:hover': { position: 'relative' },
        '@variants': { 'size:a': { ${blockOf(index + 3)} }, 'size:b': { px: ${index} } } });
      export const use${index} = ({ css }: { css?: Block<typeof system> }) => (
        <C${index} size={{ initial: 'a', md: 'b' }} id={system.token('$colors${tokenOf('colors', index)}')}
          css={{ ${blockOf(index + 5)}, '@md': { ${blockOf(index)} }, ...css }} />
      );`,
  );
  return `import { type Block, createSystem, createThemeSwitch } from 'atomsheet';
    import { createStyled } from 'atomsheet/react';
    const system = createSystem({ tokens: ${writeTokens(() => true, 0)}, ${OPTIONS} });
    const styled = createStyled(system);
    ${[...themes, ...uses].join('\n')}
    export const themes = createThemeSwitch([${list(10, (index) => `theme${index}`)}]);`;
}

const TOKEN_SETS = {
  'flat-20': { size: 20, isGrouped: false },
  'flat-2000': { size: 2000, isGrouped: false },
  'grouped-20': { size: 20, isGrouped: true },
  'grouped-2000': { size: 2000, isGrouped: true },
};

module.exports = { DIALECTS, TOKEN_SETS, PROJECTS: { chains, wrappers, tokens } };
