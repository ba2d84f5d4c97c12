import { runCommand } from './command';

void runCommand(process.argv.slice(2)).then((code) => {
  // A module that the build ran may have left a timer behind.
  process.stdout.write('', () => process.exit(code));
});
