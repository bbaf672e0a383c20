import { expose, proxy } from 'comlink';
import { Workspace } from '../src/linalg/workspace.ts';
import { methodNamed } from '../src/methods/registry.ts';
import { LiveRun } from '../src/run/live-run.ts';
import { analyseSample, solveSample, thresholdSample } from '../src/run/samples.ts';
import { runChecks, type CheckReport } from '../src/run/verify.ts';

/** One worker holds the page's live run. Spare ones do the other jobs. */
const service = {
  live: proxy(new LiveRun()),
  ping: (): boolean => true,
  solve: solveSample,
  analyse: analyseSample,
  threshold: thresholdSample,
  async check(method: string, report: (report: CheckReport) => void): Promise<void> {
    const quick = methodNamed(method).checks.filter(({ slow }) => !slow);
    // Awaited, so that the last report has arrived when this returns.
    for await (const outcome of runChecks(quick)) await Promise.resolve(report(outcome));
  },
};

export type Service = typeof service;

// Where WebAssembly is forbidden, this throws, and the page hears that the worker cannot start.
Workspace.acquire().release();
expose(service);
