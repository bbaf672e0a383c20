// Which processor a run gets.
import { withChanges } from '../core/paths.ts';
import type { Problem } from '../methods/registry.ts';
import type { Accelerator } from '../multigrid/accelerator.ts';
import { Run, takeFields, type Backend } from './run.ts';

/** The GPU, or why there is none. */
export type Offer = Accelerator | string;

export interface Comparison {
  device: Accelerator['device'];
  /** Of an iteration, once both are warm. */
  seconds: { cpu: number; gpu: number };
  /** The largest difference of a sensitivity, over the largest sensitivity. */
  difference: number;
}

const AGREEMENT = 1e-5;

function trial(
  problem: Problem,
  accelerator: Accelerator | undefined,
  steps: number,
): { seconds: number; derivatives: Float64Array } {
  const run = new Run(problem, undefined, { accelerator });
  try {
    for (let step = 0; step < steps; step++) run.step();
    const fault = run.failure ?? accelerator?.fault;
    if (fault || !run.frame) throw new Error(fault);
    return {
      seconds: run.history[run.history.length - 1].seconds,
      derivatives: takeFields(run.frame, ['sensitivity']).sensitivity.data,
    };
  } finally {
    run.close();
  }
}

/** The first iterations of a problem on both. For the numbers, the start is uneven and the solve tight. */
export function compareBackends(problem: Problem, accelerator: Accelerator): Comparison {
  const probe = withChanges(problem, {
    'initial.noise': 0.5,
    'solver.tolerance': Math.min(1e-8, 'solver' in problem ? problem.solver.tolerance : 1),
  });
  const [exact, found] = [undefined, accelerator].map((each) => trial(probe, each, 1).derivatives);
  const [cpu, gpu] = [undefined, accelerator].map((each) => trial(problem, each, 3).seconds);
  const worst = (size: (value: number, cell: number) => number): number =>
    exact.reduce((most, value, cell) => Math.max(most, Math.abs(size(value, cell))), 0);
  return {
    device: accelerator.device,
    seconds: { cpu, gpu },
    difference: worst((value, cell) => value - found[cell]) / worst((value) => value),
  };
}

/** Why `auto` should keep to the CPU, if it should. */
export function objectionTo({ seconds, difference }: Comparison): string | undefined {
  if (!(difference <= AGREEMENT)) return 'the GPU’s numbers differ from the CPU’s';
  return seconds.gpu < seconds.cpu ? undefined : 'the CPU measured faster';
}

export class BackendChooser {
  offer: Offer = 'its script has not loaded';
  /** By method and grid. */
  private readonly objections = new Map<string, string | undefined>();

  choose(problem: Problem): Backend {
    const { offer } = this;
    if (problem.backend === 'cpu') return {};
    if (typeof offer === 'string') return { reason: offer };
    if (problem.backend === 'gpu' || offer.fault) return { accelerator: offer };
    if (offer.device.software) return { reason: 'this computer’s WebGL runs in software' };
    const key = `${problem.method} ${problem.domain.cells.join()}`;
    try {
      if (!this.objections.has(key))
        this.objections.set(key, objectionTo(compareBackends(problem, offer)));
    } catch {
      // If the problem is at fault, its own run will say so.
      return { reason: offer.fault ?? 'the trial of the GPU failed' };
    }
    const reason = this.objections.get(key);
    return reason ? { reason } : { accelerator: offer };
  }
}
