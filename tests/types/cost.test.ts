import { runInNewContext } from 'node:vm';
import { DIALECTS, PROJECTS } from '../../benchmarks/types-projects';
import { createService, fixture } from './project';

/** Jest cannot interrupt a compiler that has stalled. A script with a deadline can. */
const unlessStalled = (run) => runInNewContext('run()', { run }, { timeout: 120_000 });

function checkWrappers(dialect: string) {
  const name = `${dialect}.tsx`;
  const source = PROJECTS.wrappers(DIALECTS[dialect], 5);
  const program = createService([], { [name]: source }, { declaration: false }).getProgram()!;
  const errors = unlessStalled(() =>
    program.getSemanticDiagnostics(program.getSourceFile(fixture(name))),
  );
  return {
    errors: errors.map(({ messageText }) => messageText),
    instantiations: program.getInstantiationCount(),
    types: program.getTypeCount(),
  };
}

let stitches: ReturnType<typeof checkWrappers>;
beforeAll(() => {
  stitches = checkWrappers('stitches');
});

test.each(['styled', 'createStyled', 'stitches-entry'])(
  'with %s, wrappers cost the compiler at most 1.5 times what they do on Stitches',
  (dialect) => {
    const { errors, instantiations, types } = checkWrappers(dialect);

    expect([...errors, ...stitches.errors]).toEqual([]);
    expect(instantiations).toBeLessThan(stitches.instantiations * 1.5);
    expect(types).toBeLessThan(stitches.types * 1.5);
  },
);
