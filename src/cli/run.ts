import { formatNumber } from '../core/numbers.ts';
import { encode, parseEncodeOptions } from '../io/encode.ts';
import type { Result } from '../io/result-file.ts';
import { applySettings, parseSetting } from '../io/settings.ts';
import { describeEnding } from '../run/describe.ts';
import { optimize } from '../run/optimize.ts';
import { checkOutput, loadProblem, readInput, writeOutput } from './files.ts';
import { progressReporter } from './progress.ts';

interface RunFlags {
  set?: string[];
  out?: string[];
  start?: string;
  width?: number;
  view?: string;
  mirror?: boolean;
  json?: boolean;
}

function summarize({ problem, status, iterations, objective, metrics, history }: Result): string {
  const seconds = history.reduce((sum, entry) => sum + entry.seconds, 0);
  const values = Object.entries({ ...(objective !== null && { objective }), ...metrics });
  const width = Math.max(...values.map(([name]) => name.length));
  return [
    `${problem.title}. ${describeEnding(status, iterations)}, in ${seconds.toFixed(2)} s.`,
    ...values.map(([name, value]) => `  ${name.padEnd(width)}  ${formatNumber(value, 9)}`),
  ].join('\n');
}

export async function run(source: string, flags: RunFlags): Promise<void> {
  const { set = [], out = [], width, view, mirror } = flags;
  const problem = applySettings(await loadProblem(source), set.map(parseSetting));
  const formats = await Promise.all(out.map(checkOutput));
  const options = parseEncodeOptions({ width, view, mirror });
  const start = flags.start === undefined ? undefined : await readInput(flags.start);

  // The first Ctrl-C ends the run and saves the design so far; a second one quits.
  const interrupt = new AbortController();
  process.once('SIGINT', () => interrupt.abort());
  const progress = progressReporter();
  const result = await optimize(problem, {
    start,
    signal: interrupt.signal,
    onFrame: progress.report,
  });
  progress.finish();

  if (flags.json) process.stdout.write(await encode(result, 'json'));
  else console.log(summarize(result));
  if (result.message) console.error(result.message);
  if (result.status === 'failed' || result.status === 'infeasible') process.exitCode = 1;

  for (const [index, path] of out.entries()) {
    if (result.iterations === 0 && formats[index] !== 'json') continue;
    await writeOutput(path, await encode(result, formats[index], options));
    console.error(`Wrote ${path}`);
  }
}
