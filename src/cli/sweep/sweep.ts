import { availableParallelism } from 'node:os';
import { InputError } from '../../core/errors.ts';
import { applySettings } from '../../io/settings.ts';
import { countOf } from '../../run/describe.ts';
import { reportFault, warn } from '../faults.ts';
import { loadProblem } from '../files.ts';
import { interruptSignal } from '../interrupt.ts';
import { parseSetFlag } from '../set-flag.ts';
import { casesOf, parseAxes, parseShard, requireOneValid, type Case } from './cases.ts';
import { countStrangers, prepareFolder, readOutcome, saveOutcome, succeeded } from './folder.ts';
import { runCases } from './pool.ts';
import { describeOutcome, writeSummary } from './summary.ts';

export interface SweepFlags {
  vary: string[];
  set?: string[];
  out: string;
  jobs?: number;
  shard?: string;
}

export async function sweep(source: string, flags: SweepFlags): Promise<void> {
  const { vary, set = [], out: folder, jobs = availableParallelism() } = flags;
  if (!(Number.isInteger(jobs) && jobs >= 1 && jobs <= 1024))
    throw new InputError('--jobs must be a whole number from 1 to 1024. Try --jobs 4.');
  const shard = parseShard(flags.shard ?? '1/1');
  const base = applySettings((await loadProblem(source)).problem, set.map(parseSetFlag));
  const axes = parseAxes(vary);
  const cases = casesOf(base, axes);
  requireOneValid(base, cases);
  await prepareFolder(folder);
  const strangers = await countStrangers(folder, cases);
  if (strangers > 0)
    warn(
      `${folder} holds ${countOf(strangers, 'result')} of another grid. They stay, but the summary and the contact sheet will be of this one.`,
    );

  // Dealt in turn, so that each shard gets its share of the slow ones.
  const own = cases.filter((_, index) => index % shard.count === shard.index - 1);
  const pending: Case[] = [];
  for (const each of own) if (!succeeded(await readOutcome(folder, each))) pending.push(each);
  let done = own.length - pending.length;
  let failed = 0;
  console.error(
    `${countOf(own.length, 'run')}${done > 0 ? `, of which ${done} already done` : ''}.`,
  );

  // Once a file cannot be written, further runs would be lost too.
  const halt = new AbortController();
  interruptSignal().addEventListener('abort', () => halt.abort());
  function diskFailed(error: unknown): undefined {
    reportFault(error);
    process.exitCode = 1;
    halt.abort();
  }
  await runCases(base, pending, jobs, halt.signal, async (each, outcome) => {
    try {
      await saveOutcome(folder, each, outcome);
    } catch (error) {
      return diskFailed(error);
    }
    if (succeeded(outcome)) done++;
    else if (outcome.result?.status !== 'stopped') failed++;
    const settings = each.settings.map((setting) => setting.join('=')).join(' ');
    console.error(`[${done + failed}/${own.length}] ${settings}: ${describeOutcome(outcome)}`);
  });
  const table = await writeSummary(folder, axes, cases).catch(diskFailed);

  const left = own.length - done - failed;
  console.log(
    `${done} of ${countOf(own.length, 'run')} done${failed > 0 ? `, ${failed} failed` : ''}.` +
      `${table ? ` See ${table}.` : ''}${left > 0 ? ' The same command resumes the rest.' : ''}`,
  );
  if (done < own.length) process.exitCode = 1;
}
