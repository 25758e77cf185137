#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf, UserError } from '../common/user-error';
import { acceptCommand } from './commands/accept';
import { checkCommand } from './commands/check';
import { compareCommand } from './commands/compare';
import { curveCommand } from './commands/curve';
import { explainCommand } from './commands/explain';
import { initCommand } from './commands/init';
import { planCommand } from './commands/plan';
import { roadmapCommand } from './commands/roadmap';
import { setLevelCommand } from './commands/set-level';
import { solveCommand } from './commands/solve';
import { statusCommand } from './commands/status';
import { EXIT, warn } from './output';

const program = new Command('sad-planner')
  .description('Plans which sections of a software architecture document to improve next.')
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

for (const command of [
  initCommand,
  planCommand,
  explainCommand,
  statusCommand,
  checkCommand,
  compareCommand,
  curveCommand,
  roadmapCommand,
  acceptCommand,
  setLevelCommand,
  solveCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : EXIT.refused),
);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof UserError) warn(error.message);
  else if (!(error instanceof CommanderError)) warn(`SAD Planner failed: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.refused;
});
