import { runInNewContext } from 'node:vm';
import { DIALECTS, PROJECTS, TOKEN_SETS } from '../../benchmarks/types-projects';
import { createService, fixture } from './project';

/** Jest cannot interrupt a compiler that has stalled. A script with a deadline can. */
const unlessStalled = (run) => runInNewContext('run()', { run }, { timeout: 120_000 });

function check(source: string) {
  const name = 'project.tsx';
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

const checkWrappers = (dialect: string) => check(PROJECTS.wrappers(DIALECTS[dialect], 5));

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

test.each(['flat', 'grouped'])(
  '2,000 %s tokens in ten themes cost the compiler at most 1.6 times what 20 do',
  (form) => {
    const [few, many] = [20, 2000].map((size) =>
      check(PROJECTS.tokens(TOKEN_SETS[`${form}-${size}`], 30)),
    );

    expect([...few.errors, ...many.errors]).toEqual([]);
    expect(many.instantiations).toBeLessThan(few.instantiations * 1.6);
  },
);
