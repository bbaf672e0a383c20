import { formatNumber } from '../core/numbers.ts';
import type { Contents } from '../io/import/contents.ts';
import { withModel } from '../io/import/design-space.ts';
import { describeShape, withShape } from '../io/import/shape.ts';
import { fieldIn, prepareStart, stretchNote, unfolded } from '../io/import/uses.ts';
import type { Result } from '../io/result-file.ts';
import { applySettings } from '../io/settings.ts';
import { isDesign, loadEngine, requireDesign, type Problem } from '../methods/registry.ts';
import type { Start } from '../optimize/frame.ts';
import { describeEnding } from '../run/describe.ts';
import { runToEnd, type Progress } from '../run/optimize.ts';
import { Recording } from '../run/recording.ts';
import { Run } from '../run/run.ts';
import { warn } from './faults.ts';
import { loadProblem, readInput } from './files.ts';
import { planOutputs, writeOutputs } from './outputs.ts';
import { parseSetFlag } from './set-flag.ts';
import type { Report, RunFlags } from './supervise.ts';

interface Supervisor {
  signal: { aborted: boolean };
  tell(report: Report): void;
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

async function shaped(problem: Problem, path: string): Promise<Problem> {
  requireDesign(problem);
  const contents = unfolded(await readInput(path), problem);
  warn(contents.note);
  const fitted = contents.model && withModel(problem, contents.model);
  if (fitted) console.error(fitted.note);
  else warn(stretchNote(fieldIn(contents), problem));
  const within = fitted?.problem ?? withShape(problem, fieldIn(contents));
  console.error(describeShape(within));
  return within;
}

function startOf(
  contents: Contents,
  path: string,
  problem: Problem,
): { start: Start; notes: string[] } {
  const { start, notes } = prepareStart(contents, problem);
  const [values, cells] = [start.design.shape.toReversed(), problem.domain.cells].map((counts) =>
    counts.join(' × '),
  );
  if (isDesign(problem) && values !== cells)
    console.error(`${path} has ${values} values, which are averaged onto ${cells} cells.`);
  notes.forEach(warn);
  return { start, notes };
}

export async function run(
  source: string,
  flags: RunFlags,
  { signal, tell }: Supervisor,
): Promise<void> {
  const { set = [], start, shape } = flags;
  const loaded = await loadProblem(source);
  let problem = applySettings(loaded.problem, set.map(parseSetFlag));
  if (shape !== undefined) problem = await shaped(problem, shape);
  const begun = start === undefined ? undefined : await readInput(start);
  const from = begun && startOf(begun, String(start), problem);
  // What topoplay wrote may give way to its successor, but nothing replaces a user's own file.
  const inputs = [!loaded.field && source, shape, !begun?.problem && start].filter(
    (path) => typeof path === 'string',
  );
  const outputs = await planOutputs(problem, flags, inputs);

  await loadEngine(problem.method);
  const current = new Run(problem, from?.start, undefined, (share) =>
    tell({ kind: 'share', share }),
  );
  const recording = outputs.some(({ format }) => format === 'gif') ? new Recording() : undefined;
  function onFrame({ iteration, warnings }: Progress): void {
    tell({ kind: 'step', step: { ...current.history[iteration - 1], warnings } });
    if (current.frame) recording?.add({ ...current.frame, problem });
  }
  tell({ kind: 'started' });
  const result = await runToEnd(current, { signal, onFrame }, from?.notes).finally(() =>
    tell({ kind: 'ended' }),
  );

  console.log(flags.json ? JSON.stringify(result) : summarize(result));
  if (result.message) console.error(result.message);
  if (result.status === 'failed' || result.status === 'infeasible') process.exitCode = 1;
  await writeOutputs(result, outputs, recording?.all());
}
