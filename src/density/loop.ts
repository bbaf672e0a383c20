import { NumericalError } from '../core/errors.ts';
import { dot, mean } from '../core/numbers.ts';
import { chain, type Operation } from '../core/operation.ts';
import { greyness } from '../design/greyness.ts';
import { simp } from '../design/interpolation.ts';
import type { KeptCells } from '../design/kept.ts';
import { cellShape } from '../mesh/grid.ts';
import type { Frame, RunContext } from '../model/method.ts';
import { CLASSIC_CRITERIA, OptimalityCriteria } from '../optimize/optimality-criteria.ts';
import { designBounds, inspectBudget, startingDesign } from './design-space.ts';
import { regularize } from './regularization.ts';
import type { DensityProblem } from './schema.ts';

/** What a method brings to the loop. */
export interface Physics {
  kept: KeptCells;
  /** The void's stiffness or conductivity, over the solid's. */
  voidRatio: number;
  /** From each cell's relative stiffness to the value that is minimized. */
  objective: Operation<Float64Array, number>;
  /** The objective's unit, in which the optimizer's fixed numbers are meant. */
  unit: number;
  solver: string;
}

/** A run may not end further above its volume fraction than this. */
const VOLUME_TOLERANCE = 1e-3;

/** Copies `next` into `design`, and returns the largest change. */
function advance(design: Float64Array, next: Float64Array): number {
  let change = 0;
  for (let e = 0; e < design.length; e++) change = Math.max(change, Math.abs(next[e] - design[e]));
  design.set(next);
  return change;
}

/**
 * Minimizes an objective over a density in each cell, with a limit on the volume (Bendsøe and
 * Sigmund's density method): analyse, differentiate, filter, update, until the design stands still.
 */
export function* designByDensity(
  problem: DensityProblem,
  physics: Physics,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { volumeFraction, stop } = problem;
  const { kept, solver } = physics;
  const warnings = inspectBudget(problem, kept);
  const shape = cellShape(problem.domain);
  const bounds = designBounds(kept);
  const { toDensity, smoothGradient } = regularize(workspace, problem, kept);
  const analyse = chain(simp(kept.length, problem.penalty, physics.voidRatio), physics.objective);
  const optimizer = new OptimalityCriteria(bounds, {
    ...CLASSIC_CRITERIA,
    ...problem.optimizer,
    bracket: CLASSIC_CRITERIA.bracket * physics.unit,
  });

  const design = startingDesign(problem, bounds, start);
  let density = toDensity(design);

  // The volume, in cells, is linear in the design, so a trial costs a dot product and no filter.
  const volumeGradient = density.pullback(new Float64Array(kept.length).fill(1)).slice();
  const offset = kept.length * (mean(density.value) - volumeFraction) - dot(volumeGradient, design);
  const excessVolume = (trial: Float64Array): number => offset + dot(volumeGradient, trial);

  for (let iteration = 1; ; iteration++) {
    const objective = analyse(density.value);
    if (!Number.isFinite(objective.value)) {
      throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');
    }
    const gradient = smoothGradient(design, density.pullback(objective.pullback(1)));
    const change = advance(
      design,
      optimizer.update(design, gradient, volumeGradient, excessVolume),
    );
    density = toDensity(design);

    const volume = mean(density.value);
    const converged = change <= stop.change && volume <= volumeFraction + VOLUME_TOLERANCE;
    const exhausted = iteration >= stop.maxIterations;
    yield {
      iteration,
      objective: objective.value,
      change,
      metrics: { volume, greyness: greyness(density.value) },
      fields: {
        density: () => ({ shape, data: density.value }),
        design: () => ({ shape, data: design }),
      },
      solver,
      warnings,
      outcome: converged ? 'converged' : exhausted ? 'max-iterations' : undefined,
    };
    if (converged || exhausted) return;
  }
}
