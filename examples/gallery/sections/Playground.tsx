import { AtomsheetError, createComponentStyles, createEngine, type Sheet } from 'atomsheet';
import { useStyles } from 'atomsheet/react';
import { useMemo, useState } from 'react';
import { Choice } from '../components/Choice';
import { Box, Flex } from '../components/Layout';
import { styled } from '../styled';

const START = `{
  "padding": 12,
  "border": "2px solid",
  "borderRadius": 10,
  "@variants": {
    "size:sm": { "paddingBlock": 4 },
    "size:lg": { "fontSize": 22 },
    "round:true": { "borderRadius": 99 },
    "size:lg + round:true": { "borderStyle": "dashed" }
  }
}`;

const UNSET = 'unset';

const Code = styled.pre((css) => ({
  ...css.mixin('focusRing'),
  padding: '$3',
  border: 0,
  borderRadius: '$sm',
  background: '$sunken',
  color: '$text',
  font: '12.5px/1.6 ui-monospace, monospace',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  '@variants': { 'isError:true': { color: '$danger' } },
}));

/** The values that the variant keys of a block offer, by name. */
function optionsOf(block: { '@variants'?: object } | null): Map<string, Set<string>> {
  const options = new Map<string, Set<string>>();
  for (const term of Object.keys(block?.['@variants'] || {}).flatMap((key) => key.split('+'))) {
    const [name = '', ...values] = term.split(/:\s*!?|\|/).map((word) => word.trim());
    options.set(name, new Set([...(options.get(name) ?? [UNSET]), ...values]));
  }
  return options;
}

function compile(source: string, chosen: Record<string, string>) {
  try {
    const block = JSON.parse(source);
    const sheet: Sheet = createComponentStyles(() => ({ box: block as object }));
    const options = optionsOf(block);
    const selection = Object.fromEntries(
      Object.entries(chosen).filter(
        ([name, value]) => value !== UNSET && options.get(name)?.has(value),
      ),
    );
    // An engine of its own collects just this element's rules.
    const engine = createEngine({ container: null });
    const className = engine.render(sheet)(selection, 'box');
    return { sheet, options, selection, className, css: engine.toCss() };
  } catch (error) {
    if (error instanceof AtomsheetError || error instanceof SyntaxError) return error;
    throw error;
  }
}

function Preview({ sheet, selection }: { sheet: Sheet; selection: object }) {
  return <div className={useStyles(sheet)(selection, 'box')}>Your element</div>;
}

export function Playground() {
  const [source, setSource] = useState(START);
  const [chosen, setChosen] = useState<Record<string, string>>({ size: 'sm' });
  const result = useMemo(() => compile(source, chosen), [source, chosen]);

  return (
    <Flex flow={{ initial: 'column', md: 'row' }} gap={4} css={{ '@md': { '> *': { flex: 1 } } }}>
      <Code
        as="textarea"
        aria-label="Sheet"
        dir="ltr"
        rows={13}
        spellCheck={false}
        value={source}
        onChange={(event) => setSource(event.target.value)}
      />
      {result instanceof Error ? (
        <Box>
          <Code role="alert" isError>
            {result.message}
          </Code>
        </Box>
      ) : (
        <Flex flow="column" gap={2}>
          <Flex wrap gap={2}>
            {[...result.options].map(([name, values]) => (
              <Choice
                key={name}
                name={`Variant ${name}`}
                options={[...values]}
                value={result.selection[name] ?? UNSET}
                onChange={(value) => setChosen({ ...chosen, [name]: value })}
              />
            ))}
          </Flex>
          <Flex main="center" cross="center" css={{ minHeight: 72 }}>
            <Preview {...result} />
          </Flex>
          <Code id="classes" dir="ltr">
            {result.className}
          </Code>
          <Code id="rules" dir="ltr">
            {result.css}
          </Code>
        </Flex>
      )}
    </Flex>
  );
}
