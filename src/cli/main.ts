import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../room/input-error';
import { addCheckCommand } from './check/command';
import { addConvertCommand } from './convert';
import { addInspectCommand } from './inspect/command';
import { printable } from './output';
import { packagePath } from './package-root';
import { addReplayCommand } from './replay';
import { addServeCommand } from './serve';

const BAD_INPUT = 2;

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  version: string;
  description: string;
};

const program = new Command('roomhop')
  .description(description)
  .version(version)
  .showHelpAfterError('Run "roomhop --help" to see the commands, or "roomhop COMMAND --help" for one.')
  .exitOverride();

addServeCommand(program);
addInspectCommand(program);
addCheckCommand(program);
addConvertCommand(program);
addReplayCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof InputError) {
    console.error(`roomhop: ${printable(error.message)}`);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
}
