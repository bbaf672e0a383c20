#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../core/errors.ts';
import { FORMATS } from '../io/export/formats.ts';
import { parseNumber } from '../io/number-text.ts';
import { COMMA_HINT, reportFault } from './faults.ts';
import type { Flag } from './output-flags.ts';
import { serve } from './serve.ts';
import { supervise, type RunFlags } from './supervise.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A command that computes on this thread. It loads, with all the methods, only when it is called. */
function onDemand<Inputs extends unknown[]>(
  load: () => Promise<(...inputs: Inputs) => unknown>,
): (...inputs: Inputs) => Promise<void> {
  return async (...inputs) => {
    const [command, { useThreads }] = await Promise.all([load(), import('./threads.ts')]);
    useThreads();
    await command(...inputs);
  };
}

function parseSection(text: string): { axis: string; share: number } {
  const [axis, share] = text.split('=') as [string, string?];
  if (share !== undefined) return { axis, share: parseNumber(share) };
  throw new InputError(`"${text}" is not a section. Write axis=share, such as z=0.5.`);
}

const program = new Command('topoplay')
  .description('Topology optimization in the browser, from Node and from the command line.')
  .version(version)
  .showHelpAfterError('Add --help to see the options.')
  .configureOutput({
    outputError: (text, write) =>
      write(
        /too many arguments for '(run|sweep|export)'/.test(text) ? `${text}${COMMA_HINT}\n` : text,
      ),
  })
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

/** Commander keeps only the last value of an option. Which `--out` each belongs to depends on their order. */
const inOrder: Flag[] = [];

function takesOutputOptions(command: Command): Command {
  const earlier = command.options.filter((option) => option.name() !== 'out');
  command
    .option('--view <name>', 'what pictures show, such as outline, stress or flow')
    .option('--width <pixels>', 'the width of pictures', parseNumber)
    .option('--theme <name>', 'light or dark, for pictures')
    .option('--mirror', 'the whole of a half model, in pictures and outlines')
    .option('--orbit <round,up>', 'from where a 3D picture is taken, in degrees', (text) =>
      text
        .trim()
        .split(/\s*,\s*|\s+/)
        .map(parseNumber),
    )
    .option('--section <axis=share>', 'cut a 3D picture open, such as z=0.5', parseSection)
    .option('--raw', 'make a PNG with one pixel for each cell')
    .option('--field <name>', 'what a CSV, an NPY or a PNG holds (default: density, or else speed)')
    .option('--history', 'make a CSV of the history')
    .option(
      '--level <density>',
      'where outlines and surfaces are cut (default: where the volume is kept)',
      parseNumber,
    );
  for (const option of command.options.filter((each) => !earlier.includes(each))) {
    const name = option.name();
    command.on(`option:${name}`, () => inOrder.push([name, command.getOptionValue(name)]));
  }
  return command;
}

takesOutputOptions(
  takesProblem(program.command('run').description('solve a problem'))
    .option(
      '--start <file>',
      'continue from a result, or from a field as CSV, NPY, NPZ, MAT or PNG',
    )
    .option('--shape <file>', 'design only within an STL model, or the dark part of a PNG')
    .option('--json', 'print the result file on standard output')
    .option(...OUT),
).action((source: string, flags: RunFlags) => supervise(source, { ...flags, inOrder }));

takesOutputOptions(
  program
    .command('export')
    .description('write a result in other formats')
    .argument('<result>', 'a result file')
    .requiredOption(...OUT),
).action(
  onDemand(async () => {
    const { exportResult } = await import('./export.ts');
    return (path: string, { out }: RunFlags) => exportResult(path, { out, inOrder });
  }),
);

takesProblem(program.command('sweep').description('solve a grid of problems'))
  .requiredOption('--vary <path=a,b,c>', 'an axis of the grid (repeatable)', collect)
  .requiredOption('--out <folder>', 'where the results go; those already there are not run again')
  .option('--jobs <count>', 'threads (default: one for each core)', parseNumber)
  .option('--shard <i/n>', 'run only every n-th case, from the i-th')
  .action(onDemand(async () => (await import('./sweep/sweep.ts')).sweep));

program
  .command('list')
  .description('list the presets')
  .option('--json', 'print them as JSON')
  .action(onDemand(async () => (await import('./reference.ts')).list));

program
  .command('verify')
  .description('check the methods against published and reference numbers')
  .argument('[method]', 'one method only')
  .option('--quick', 'leave out the long runs')
  .option('--allow-known', 'exit with 0 if only known misses miss, by as much as before')
  .option('--json', 'print the checks as JSON')
  .action(onDemand(async () => (await import('./verify.ts')).verify));

program
  .command('cite')
  .description('print the sources of the methods as BibTeX')
  .argument('[method]', 'one method only')
  .action(onDemand(async () => (await import('./reference.ts')).cite));

program
  .command('schema')
  .description('print the JSON Schema of a file')
  .argument('[kind]', 'problem (the default) or result')
  .action(onDemand(async () => (await import('./reference.ts')).schema));

program
  .command('serve')
  .description('serve the playground on this computer')
  .option('--port <number>', 'the port (default: 4173, or any free one if that is taken)', Number)
  .option('--open', 'open it in the browser')
  .action(serve);

// A reader such as `head`, or the terminal itself, may go before the files are written, and a disk
// may be full. The work goes on, but output that was lost on its way to a file is a failure.
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || error.code === 'EIO') return;
  const cause = error.code === 'ENOSPC' ? 'the disk is full.' : messageOf(error);
  console.error(`Cannot write to standard output: ${cause}`);
  process.exitCode = 1;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = reportFault(error);
}
