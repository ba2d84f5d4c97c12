import { loadOnServer } from '../../../tests/support/react';

const APP = `
  import { createEngine, createSystem } from 'atomsheet';
  import { declareExtracted } from 'atomsheet/extracted';
  import { useStyles, useThemeStyles } from 'atomsheet/react';
  import { withEngine } from 'atomsheet/server/node';
  import { renderToString } from 'react-dom/server';

  export function start(inFile) {
    const system = createSystem({});
    const sheet = system.createComponentStyles(() => ({ a: { top: 1 }, b: { top: 2 }, c: { top: 3 } }));
    const globals = system.createThemeStyles(() => ({ body: { margin: 0 } }));
    const Part = ({ name }) =>
      name === 'globals' ? useThemeStyles(globals) : <p className={useStyles(sheet)(name)} />;
    const render = (name) => renderToString(<Part name={name} />);

    const built = createEngine();
    built.render(sheet)(inFile);
    declareExtracted([...built.store.rules.keys()].join(' '));
    return {
      render,
      cssOf(name) {
        const engine = createEngine();
        withEngine(engine, () => render(name));
        return engine.toCss();
      },
    };
  }
`;

describe.each(['development', 'production'])('with no provider, in %s', (mode) => {
  let warn;
  const start = async (inFile) => (await loadOnServer(APP, 19, { mode })).start(inFile);
  beforeEach(() => {
    // Each test stands for a process of its own.
    delete globalThis[Symbol.for('atomsheet.copies.1')];
    warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => warn.mockRestore());

  test('the first rule that the file lacks is reported with the fix, and still gets its class', async () => {
    const { render } = await start('a');
    render('a');
    expect(warn).not.toHaveBeenCalled();
    for (const name of ['b', 'b', 'c']) expect(render(name)).toMatch(/class=".*_\w{10}/);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/StyleProvider.*withEngine.*top:2px/)],
    ]);
  });

  test('so are global styles', async () => {
    (await start('a')).render('globals');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('body{margin:0}')]]);
  });

  test("a request's engine takes the rule instead", async () => {
    expect((await start('a')).cssOf('b')).toContain('top:2px');
    expect(warn).not.toHaveBeenCalled();
  });

  test('a second app on the server has a file of its own', async () => {
    await start('a');
    const { render } = await start('b');
    render('b');
    expect(warn).not.toHaveBeenCalled();
    render('c');
    expect(warn).toHaveBeenCalledTimes(1);
  });
});
