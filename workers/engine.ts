import { expose, proxy } from 'comlink';
import { messageOf } from '../src/core/errors.ts';
import { Workspace } from '../src/linalg/workspace.ts';
import type { Field } from '../src/mesh/field.ts';
import { loadEngine, type Problem } from '../src/methods/registry.ts';
import type { Accelerator } from '../src/multigrid/accelerator.ts';
import { BackendChooser, compareBackends, type Comparison } from '../src/run/backends.ts';
import { LiveRun } from '../src/run/live-run.ts';
import { analyseSample, type Sample } from '../src/run/samples.ts';
import type { CheckReport } from '../src/evidence/check-report.ts';

declare const importScripts: (...addresses: string[]) => void;
declare const GpuAccelerator: new () => Accelerator;

const backends = new BackendChooser();

/** A module worker refuses to import even no scripts. */
function isClassic(): boolean {
  try {
    importScripts();
    return true;
  } catch {
    return false;
  }
}

/** Runs the text of `workers/gpu.ts`, or takes note of why the page could not get it. */
async function equip(script: { text: string } | { fault: string }): Promise<void> {
  try {
    if ('fault' in script) throw new Error(script.fault);
    const address = URL.createObjectURL(new Blob([script.text], { type: 'text/javascript' }));
    if (isClassic()) importScripts(address);
    else await import(/* @vite-ignore */ address);
    backends.offer = new GpuAccelerator();
  } catch (error) {
    backends.offer = messageOf(error);
  }
}

function compare(problem: Problem): Comparison {
  if (typeof backends.offer === 'string') throw new Error(`${backends.offer}.`);
  return compareBackends(problem, backends.offer);
}

/** The same job, once the engine is there for the problem or the sample that it takes first. */
function withEngine<Inputs extends [Problem | Sample, ...unknown[]], Value>(
  job: (...inputs: Inputs) => Value | Promise<Value>,
): (...inputs: Inputs) => Promise<Value> {
  return async (...inputs) => {
    const [first] = inputs;
    await loadEngine('problem' in first ? first.problem.method : first.method);
    return job(...inputs);
  };
}

/** The first picture needs no evaluation. */
const solutions = (): Promise<typeof import('../src/run/evaluation/solutions.ts')> =>
  import('../src/run/evaluation/solutions.ts');

/** One worker holds the page's live run. Spare ones do the other jobs. */
const service = {
  live: proxy(new LiveRun(backends)),
  equip,
  compare: withEngine(compare),
  ping: (): boolean => true,
  solve: withEngine(async (problem: Problem) => (await solutions()).solveAndCheck(problem)),
  analyse: withEngine(analyseSample),
  threshold: withEngine(async (grey: Sample) => (await solutions()).thresholdDesign(grey)),
  evaluate: withEngine(async (problem: Problem, density: Field<Float32Array>) =>
    (await import('../src/run/evaluation/evaluate.ts')).evaluateDesign(problem, density),
  ),
  findRival: withEngine(async (problem: Problem) => (await solutions()).findRival(problem)),
  async check(method: string, report: (report: CheckReport) => void): Promise<void> {
    const { runChecks } = await import('../src/run/verify.ts');
    const quick = (await loadEngine(method)).checks.filter(({ slow }) => !slow);
    // Awaited, so that the last report has arrived when this returns.
    for await (const outcome of runChecks(quick)) await Promise.resolve(report(outcome));
  },
};

export type Service = typeof service;

// Where WebAssembly is forbidden, this throws, and the page hears that the worker cannot start.
Workspace.acquire().release();
expose(service);
