#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../core/errors.ts';
import { FORMATS } from '../io/export/options.ts';
import { parseNumber } from '../io/number-text.ts';
import { VERSION } from '../io/result-file.ts';
import { parseSetting } from '../io/settings.ts';
import { exportResult } from './export.ts';
import { list } from './list.ts';
import { cite, schema } from './reference.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { sweep } from './sweep/sweep.ts';
import { useThreads } from './threads.ts';
import { verify } from './verify.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

useThreads();

const program = new Command('topoplay')
  .description('Topology optimization in the browser, from Node and from the command line.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

function takesProblem(command: Command): Command {
  return command
    .argument(
      '<file | preset>',
      'a problem, a result, an exported PNG, or a name from `topoplay list`',
    )
    .option('--set <path=value>', 'change a value, such as filter.radius=3 (repeatable)', collect);
}

const OUT = ['--out <file>', `write a .${FORMATS.join(', .')} (repeatable)`, collect] as const;

function takesOutputOptions(command: Command): Command {
  return command
    .option('--view <name>', 'what pictures show, such as outline, stress or flow')
    .option('--width <pixels>', 'the width of pictures', parseNumber)
    .option('--theme <name>', 'light or dark, for pictures')
    .option('--mirror', 'the whole of a half model, in pictures and outlines')
    .option('--orbit <round,up>', 'from where a 3D picture is taken, in degrees', (text) =>
      text.split(',').map(parseNumber),
    )
    .option('--section <axis=share>', 'cut a 3D picture open, such as z=0.5', (text) => ({
      axis: parseSetting(text)[0],
      share: parseNumber(parseSetting(text)[1]),
    }))
    .option('--raw', 'make a PNG with one pixel for each cell')
    .option('--field <name>', 'what a CSV, an NPY or a PNG holds (default: density, or else speed)')
    .option('--history', 'make a CSV of the history')
    .option(
      '--level <density>',
      'where outlines are cut (default: where the volume is kept)',
      parseNumber,
    );
}

takesOutputOptions(
  takesProblem(program.command('run').description('solve a problem'))
    .option('--start <file>', 'continue from a result, or from a field as CSV, NPY or PNG')
    .option('--shape <file>', 'design only within an STL model, or the dark part of a PNG')
    .option('--json', 'print the result file on standard output')
    .option(...OUT),
).action(run);

takesOutputOptions(
  program
    .command('export')
    .description('write a result in other formats')
    .argument('<result>', 'a result file')
    .requiredOption(...OUT),
).action(exportResult);

takesProblem(program.command('sweep').description('solve a grid of problems'))
  .requiredOption('--vary <path=a,b,c>', 'an axis of the grid (repeatable)', collect)
  .requiredOption('--out <folder>', 'where the results go; those already there are not run again')
  .option('--jobs <count>', 'threads (default: one for each core)', parseNumber)
  .option('--shard <i/n>', 'run only every n-th case, from the i-th')
  .action(sweep);

program
  .command('list')
  .description('list the presets')
  .option('--json', 'print them as JSON')
  .action(list);

program
  .command('verify')
  .description('check the methods against published and reference numbers')
  .argument('[method]', 'one method only')
  .option('--quick', 'leave out the long runs')
  .option('--allow-known', 'exit with 0 if only known misses miss, by as much as before')
  .option('--json', 'print the checks as JSON')
  .action(verify);

program
  .command('cite')
  .description('print the sources of the methods as BibTeX')
  .argument('[method]', 'one method only')
  .action(cite);

program
  .command('schema')
  .description('print the JSON Schema of a file')
  .argument('[kind]', 'problem (the default) or result')
  .action(schema);

program
  .command('serve')
  .description('serve the playground on this computer')
  .option('--port <number>', 'the port (default: 4173, or any free one if that is taken)', Number)
  .option('--open', 'open it in the browser')
  .action(serve);

// A reader such as `head`, or the terminal itself, may go before the files are written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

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
