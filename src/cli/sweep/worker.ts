// A thread of a sweep. It runs the cases that it is sent, one at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../core/errors.ts';
import { applySettings, type Setting } from '../../io/settings.ts';
import type { Problem } from '../../methods/registry.ts';
import { optimize } from '../../run/optimize.ts';
import type { Outcome } from './folder.ts';

const stop = new AbortController();

async function solve(settings: Setting[]): Promise<Outcome> {
  try {
    const problem = applySettings(workerData as Problem, settings);
    return { result: await optimize(problem, { signal: stop.signal }) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

parentPort?.on('message', (order: Setting[] | 'stop') => {
  if (order === 'stop') stop.abort();
  else void solve(order).then((outcome) => parentPort?.postMessage(outcome));
});
