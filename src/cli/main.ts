#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf, UserError } from '../common/user-error';
import { acceptCommand } from './commands/accept';
import { affectedCommand } from './commands/affected';
import { briefCommand } from './commands/brief';
import { checkCommand } from './commands/check';
import { compareCommand } from './commands/compare';
import { curveCommand } from './commands/curve';
import { explainCommand } from './commands/explain';
import { githubActionCommand } from './commands/github-action';
import { initCommand } from './commands/init';
import { mcpCommand } from './commands/mcp';
import { planCommand } from './commands/plan';
import { roadmapCommand } from './commands/roadmap';
import { sensitivityCommand } from './commands/sensitivity';
import { setLevelCommand } from './commands/set-level';
import { solveCommand } from './commands/solve';
import { statusCommand } from './commands/status';
import { EXIT, warn } from './output';

/** Windows reports a closed pipe as EOF. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'];

const program = new Command('sad-planner')
  .description('Plans which sections of a software architecture document to improve next.')
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

for (const command of [
  initCommand,
  planCommand,
  explainCommand,
  briefCommand,
  statusCommand,
  checkCommand,
  affectedCommand,
  compareCommand,
  curveCommand,
  roadmapCommand,
  sensitivityCommand,
  acceptCommand,
  setLevelCommand,
  solveCommand,
  mcpCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}
program.addCommand(githubActionCommand.copyInheritedSettings(program), { hidden: true });

// A reader such as `head` may close a pipe early. The command still runs to its end, for its exit code.
let hasLostOutput = false;
for (const stream of [process.stdout, process.stderr])
  stream.on(
    'error',
    ({ code }: NodeJS.ErrnoException) => (hasLostOutput ||= !CLOSED_PIPE.includes(code ?? '')),
  );
process.on('exit', () => hasLostOutput && (process.exitCode = EXIT.refused));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof UserError) warn(error.message);
  else if (!(error instanceof CommanderError)) warn(`SAD Planner failed: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.refused;
});
