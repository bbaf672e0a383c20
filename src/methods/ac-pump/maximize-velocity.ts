// The search for the fastest pump, always in the linear model (chapter 5).
import { unlessItFails } from '../../core/errors.ts';
import { combine } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { lbfgsb } from '../../optimize/lbfgsb.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import { DesignSpace, type Trial } from './design.ts';
import { chartOf, circuitMetrics, flowMetrics, linearCharge, linearSpectrum } from './report.ts';
import { once, sceneryOf } from './scenery.ts';
import type { PumpProblem } from './schema.ts';

/** The thesis stops after two steps in a row that change the velocity by less than this share. */
const LEAST_GAIN = 1e-5;

/** MMA wants an objective of about 1 or more, and velocities are hundredths. */
const SCALE = 100;

function* byQuasiNewton(space: DesignSpace, workspace: Workspace, found: Trial): Generator<Trial> {
  const start = { x: found.shares, found, gradient: found.gradient() };
  for (const step of lbfgsb((shares) => space.analyse(workspace, shares), start, space.bounds, 0.2))
    yield step.found;
}

function* byAsymptotes(
  space: DesignSpace,
  workspace: Workspace,
  trial: Trial,
  move: number,
): Generator<Trial> {
  const settings = { ...SVANBERG_SETTINGS, move, leastDistance: 1e-5 };
  const optimizer = new MovingAsymptotes(space.bounds, space.limits(trial.shares).length, settings);
  for (;;) {
    const { shares } = trial;
    const aim = optimizer.update(shares, combine([SCALE, trial.gradient()]), space.limits(shares));
    const towards = (part: number): Trial =>
      space.analyse(workspace, combine([1 - part, shares], [part, aim]));
    // A step that tangles an outline is cut short.
    trial = unlessItFails(() => towards(1)) ?? unlessItFails(() => towards(0.3)) ?? towards(0.05);
    yield trial;
  }
}

function describe(
  problem: PumpProblem,
  space: DesignSpace,
  { pump, shares, value }: Trial,
): Omit<Frame, 'iteration' | 'change'> {
  const { voltage, stern } = problem;
  const velocity = -value * voltage ** 2;
  const values = space.valuesOf(shares);
  const named = space.variables.flatMap(({ name }, k) =>
    name ? [[name, values[k]] as const] : [],
  );
  const { profile, ...scenery } = sceneryOf(
    pump.array,
    pump.electrics.potential.real.space,
    linearCharge(pump, voltage),
  );
  return {
    objective: -velocity,
    metrics: {
      ...flowMetrics(problem, velocity, pump.omega),
      ...Object.fromEntries(named),
      ...circuitMetrics(problem, pump, velocity),
    },
    fields: {
      ...scenery,
      ...(space.freeCount === 0 && { profile }),
      design: () => ({ shape: [shares.length, 1], data: shares }),
      plot: once(() => chartOf(problem, linearSpectrum(problem, pump), [pump.omega, velocity])),
    },
    solver: pump.solver,
    warnings:
      voltage > 2 * (1 + stern)
        ? ['The linear model holds only up to a voltage of about 1 + δ. It is scaled here by V₀².']
        : [],
  };
}

export function* designPump(
  problem: PumpProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { stop } = problem;
  const space = new DesignSpace(problem);
  const { move } = space.layout;
  let trial = space.analyse(workspace, space.first(start));
  const trials =
    move && space.freeCount > 1
      ? byAsymptotes(space, workspace, trial, move)
      : byQuasiNewton(space, workspace, trial);

  for (let iteration = 1, change = 0, calm = 0; ; iteration++) {
    const settled = space.freeCount === 0 || calm >= 2 || (iteration > 1 && change < stop.change);
    const outcome = settled
      ? 'converged'
      : iteration >= stop.maxIterations
        ? 'max-iterations'
        : undefined;
    yield { ...describe(problem, space, trial), iteration, change, outcome };
    if (outcome) return;

    // A search that finds nothing better has converged where it stands.
    const last = trial;
    const next = trials.next();
    if (next.done) calm = Infinity;
    else trial = next.value;
    change = Math.max(...trial.shares.map((share, k) => Math.abs(share - last.shares[k])));
    calm = Math.abs(trial.value - last.value) <= LEAST_GAIN * Math.abs(last.value) ? calm + 1 : 0;
  }
}
