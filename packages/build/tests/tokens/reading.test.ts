import { color, convert, fixture, token } from './support';

const one = (data) => convert({ 'a.json': data });

test.each([
  ['color.brand', 'color', '#fff', 'colors', 'brand'],
  ['Brand Colours.Sea / 100%', 'color', '#fff', 'colors', 'Brand-Colours.Sea.100'],
  ['色.青', 'color', '#fff', 'colors', '色.青'],
  ['🔥', 'color', '#fff', 'colors', 'u1f525'],
  ['constructor', 'color', '#fff', 'colors', 'constructor'],
  ['spacing.-1', 'dimension', '-4px', 'space', 'minus-1'],
  ['font.size.sm', 'dimension', '12px', 'fontSizes', 'sm'],
  ['button.borderRadius', 'dimension', '2px', 'radii', 'button.borderRadius'],
  ['border.width.thin', 'dimension', '1px', 'borderWidths', 'thin'],
  ['icon.size', 'dimension', '1rem', 'sizes', 'icon.size'],
  ['blur', 'dimension', '1px', 'space', 'blur'],
  ['line-height.body', 'number', 1.5, 'lineHeights', 'body'],
  ['zIndex.top', 'number', 9, 'zIndices', 'top'],
  ['golden', 'number', 1.618, 'numbers', 'golden'],
])('%s is given a scale and a name', (path, type, value, scale, name) => {
  const data = path.split('.').reduceRight((inner, key) => ({ [key]: inner }), token(type, value));
  expect(one(data).tokens).toEqual({ [scale]: { [name]: value } });
});

test('two tokens with one short name keep their paths, with a warning', () => {
  const { tokens, output } = one({ color: { a: color('red') }, colors: { a: color('blue') } });
  expect(tokens.colors).toEqual({ 'color.a': 'red', 'colors.a': 'blue' });
  expect(output).toContain('a.json: color.a: It keeps its whole path');
});

test('a group inherits through a chain of $extends, as references', () => {
  const { tokens } = one({
    c: { $extends: '{b}' },
    b: { $ref: '#/a', deep: { y: { $value: 'blue' } } },
    a: { $type: 'color', deep: { x: { $value: 'red' }, y: { $value: 'red' } } },
  });
  expect(tokens.colors).toMatchObject({
    'b.deep.x': '$colors$a.deep.x',
    'b.deep.y': 'blue',
    'c.deep.x': '$colors$b.deep.x',
  });
});

test('Style Dictionary needs no types, and "value" can be a name', () => {
  const { tokens } = one({ a: { value: { value: '#123' } }, b: { value: '{a.value.value}' } });
  expect(tokens.colors).toEqual({ 'a.value': '#123', b: '$colors$a.value' });
});

test('the contexts of a resolver combine, and each theme holds only its changes', () => {
  const { themes } = convert({
    'my base.json': { ink: color('red'), link: color('{ink}'), gap: token('dimension', '1px') },
    'r.json': {
      sets: { base: { sources: [{ $ref: 'my%20base.json' }] } },
      modifiers: {
        theme: { default: 'light', contexts: { dark: [{ ink: color('blue') }], light: [] } },
      },
      resolutionOrder: [
        { $ref: '#/sets/base' },
        { $ref: '#/modifiers/theme' },
        { type: 'modifier', contexts: { snug: [], roomy: [{ gap: token('dimension', '2px') }] } },
      ],
    },
  });
  const [colors, space] = [{ ink: 'blue' }, { gap: '2px' }];
  expect(themes).toEqual({
    light: { scheme: 'light', tokens: {} },
    'light-roomy': { scheme: 'light', tokens: { space } },
    dark: { scheme: 'dark', tokens: { colors } },
    'dark-roomy': { scheme: 'dark', tokens: { colors, space } },
  });
});

test("Figma's files give modes, scopes and aliases between collections", () => {
  const mode = (name, target) => ({
    ink: color('#000', { $extensions: { 'com.figma.aliasData': { targetVariableName: target } } }),
    $extensions: { 'com.figma.modeName': name },
  });
  const { tokens, themes } = convert({
    '1.json': mode('Dark', 'Gray/1'),
    '2.json': mode('Light', 'Gray/9'),
    '3.json': {
      Gray: { 1: color('#eee'), 9: color('#111') },
      m: token('number', 8, { $extensions: { 'com.figma.scopes': ['CORNER_RADIUS'] } }),
    },
  });
  expect(tokens).toMatchObject({ colors: { ink: '$colors$Gray.9' }, radii: { m: '8px' } });
  expect(themes.dark).toEqual({ scheme: 'dark', tokens: { colors: { ink: '$colors$Gray.1' } } });
});

test('a file for each mode gives themes, found or named', () => {
  const files = {
    'theme-dark.json': { ink: color('blue'), glow: color('lime') },
    'theme-light.json': { ink: color('red') },
  };
  const { tokens, themes, output, code } = convert(files);
  expect(tokens.colors).toEqual({ ink: 'red', glow: 'initial' });
  expect(themes.dark.tokens.colors).toEqual({ ink: 'blue', glow: 'lime' });
  expect(output).toContain('glow: It has no value in the default theme');
  expect(convert(files, 'theme-light.json', 'theme-dark.json').code).toBe(code);
  const named = convert(files, '-t', 'night=theme-dark.json', '-t', 'day=theme-light.json');
  expect(Object.keys(named.themes)).toEqual(['night', 'day']);
});

test('a folder of Tokens Studio is read as its single file is', () => {
  const sets = Object.entries(JSON.parse(fixture('studio.json')));
  const folder = Object.fromEntries(sets.map(([name, set]) => [`sets/${name}.json`, set]));
  expect(convert(folder).code).toBe(one(fixture('studio.json')).code);
});

test('sets with no $themes are known by their aliases', () => {
  expect(one({ global: { a: color('red'), b: color('{a}') } }).tokens.colors.b).toBe('$colors$a');
});

test('UTF-16, comments and trailing commas change nothing', () => {
  const text = `\ufeff// Note\r\n{ é: { $type: 'color', $value: 'red', }, }`;
  expect(one(Buffer.from(text, 'utf16le')).code).toBe(one({ é: color('red') }).code);
});

test('a sum with no type keeps track of its unit', () => {
  const { tokens } = one({
    $metadata: { version: 2 },
    base: { value: '4px' },
    count: token('other', '3'),
    twice: { value: '{base} * 2' },
    row: token('spacing', '{twice}'),
    rows: token('spacing', '{count}'),
  });
  expect(tokens.numbers).toEqual({ twice: 'calc($space$base * 2)' });
  expect(tokens.space).toMatchObject({ row: '$numbers$twice', rows: 'calc($other$count * 1px)' });
});

test('numbers in quotes and no-break spaces are read as they were meant', () => {
  const { tokens } = one({
    a: color({ colorSpace: 'srgb', components: ['1', '0', '0'], alpha: '0.2' }),
    b: token('dimension', { value: '2', unit: 'px' }),
    c: token('fontFamily', 'Open\u00a0Sans'),
  });
  expect(tokens).toEqual({
    colors: { a: '#ff000033' },
    space: { b: '2px' },
    fonts: { c: '"Open Sans"' },
  });
});

test('groups of $themes combine, and a set that one only reads does not undo another', () => {
  const theme = (group, name, selectedTokenSets) => ({ group, name, selectedTokenSets });
  const { themes } = one({
    day: { ink: color('red') },
    night: { ink: color('blue') },
    plain: { link: color('{ink}') },
    loud: { link: color('lime') },
    $themes: [
      theme('mode', 'Light', { day: 'enabled' }),
      theme('mode', 'Dark', { night: 'enabled' }),
      theme('brand', 'Plain', { plain: 'enabled', day: 'source' }),
      theme('brand', 'Loud', { loud: 'enabled', day: 'source' }),
    ],
  });
  expect(Object.keys(themes)).toEqual(['light', 'light-loud', 'dark', 'dark-loud']);
  expect(themes['dark-loud'].tokens).toEqual({ colors: { ink: 'blue', link: 'lime' } });
});

test('$extensions.mode gives themes', () => {
  const { themes } = one({ ink: color('red', { $extensions: { mode: { dark: 'blue' } } }) });
  expect(themes.dark).toEqual({ scheme: 'dark', tokens: { colors: { ink: 'blue' } } });
});

test('the file whose name the others extend is the default, wherever it is listed', () => {
  const size = (a, others) => ({ a: token('dimension', a), ...others });
  const { tokens } = convert({
    'size-coarse.json': size('8px'),
    'size.json': size('4px', { b: token('dimension', '9px') }),
  });
  expect(tokens.space).toEqual({ a: '4px', b: '9px' });
});

test("a design tool's keywords and scopes become CSS, and a font size that looks like rem is warned of", () => {
  const { tokens, output } = convert({
    'a.json': {
      step: token('number', 8, { $extensions: { 'com.figma.scopes': ['GAP', 'WIDTH_HEIGHT'] } }),
      small: token('fontSizes', 0.75),
      old: token('typography', { textCase: 'small_caps', textDecoration: 'strikethrough' }),
    },
  });
  expect(tokens.space).toEqual({ step: '8px' });
  expect(tokens.typography).toEqual({
    'old.fontVariantCaps': 'small-caps',
    'old.textDecoration': 'line-through',
  });
  expect(output).toContain('write "0.75rem"');
});
