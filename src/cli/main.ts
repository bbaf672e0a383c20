#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../core/errors.ts';
import { VERSION } from '../io/result-file.ts';
import { list } from './list.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { verify } from './verify.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const program = new Command('topoplay')
  .description('Topology optimization in the browser, from Node and from the command line.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

program
  .command('run')
  .description('solve a problem')
  .argument('<file | preset>', 'a problem or result file, or a name from `topoplay list`')
  .option('--set <path=value>', 'change a value, such as filter.radius=3 (repeatable)', collect)
  .option('--out <file>', 'write a .png or a .json (repeatable)', collect)
  .option('--start <file>', 'continue from the design in a result file')
  .option('--width <pixels>', 'the width of pictures', Number)
  .option('--view <name>', 'what pictures show: density or outline')
  .option('--mirror', 'show the whole of a half model in pictures')
  .option('--json', 'print the result file on standard output')
  .action(run);

program
  .command('list')
  .description('list the presets')
  .option('--json', 'print them as JSON')
  .action(list);

program
  .command('verify')
  .description('check the methods against published and reference numbers')
  .argument('[method]', 'one method only')
  .option('--quick', 'leave out the runs at a paper’s size')
  .option('--json', 'print the checks as JSON')
  .action(verify);

program
  .command('serve')
  .description('serve the playground on this computer')
  .option('--port <number>', 'the port (default: 4173, or any free one if that is taken)', Number)
  .option('--open', 'open it in the browser')
  .action(serve);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = 2;
  } else {
    console.error(`topoplay met a fault of its own: ${messageOf(error)}`, error);
    process.exitCode = 1;
  }
}
