// The optimizer's own designs, evaluated as a user's are.
import { threshold } from '../../design/projection.ts';
import { tiedMean, tiedCells } from '../../design/symmetry.ts';
import { cellCount } from '../../mesh/grid.ts';
import { isDesign, tablesOf, type Problem } from '../../methods/registry.ts';
import { describeConstraint } from '../../optimize/constraint-check.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import { analyseSample, solveSample, type Sample } from '../samples.ts';
import { budgetOf } from './drawing.ts';
import { evaluateDesign } from './evaluate.ts';
import type { Rival, Solution, Thresholding } from './evaluation.ts';
import { fallsApart } from './verdict.ts';

/** The same amount of material with no grey in it, and with all images of a cell alike. */
export function thresholdDesign({ problem, fields: { density, design } }: Sample): Thresholding {
  const ties = tiedCells(problem);
  const average = ties && tiedMean(ties);
  const cut = threshold(average?.(Float64Array.from(density.data)).value ?? density.data);
  // The last cell that the volume allows may have images that it does not.
  const data = average?.(cut).value.map(Math.floor) ?? cut;
  return {
    ...evaluateDesign(problem, { shape: density.shape, data }, tablesOf(problem).design && design),
    density: { shape: density.shape, data: Float32Array.from(data) },
    grey: analyseSample(problem, density, design),
  };
}

/** Why the end of a run is no answer to its problem, if it is none. */
function missOf(sample: Sample): string | undefined {
  const { problem, outcome, fields, metrics } = sample;
  if (metrics.leak) return 'it leaks';
  if (outcome === 'converged') return undefined;
  const { constraints = [], fault } =
    sample.constraints || !isDesign(problem)
      ? sample
      : analyseSample(problem, fields.density, fields.design);
  const broken = constraints.find(({ met }) => !met);
  if (broken) return describeConstraint(broken);
  if (outcome === 'infeasible' || fault) return 'it is infeasible';
  const allowed = (budgetOf(problem) ?? Infinity) / cellCount(problem.domain);
  return metrics.volume > allowed + 2 * VOLUME_TOLERANCE ? 'it is over its volume' : undefined;
}

/** A fresh run to its end, and whether that meets the limits. */
export function solveAndCheck(problem: Problem): Solution {
  const sample = solveSample(problem);
  return { ...sample, miss: missOf(sample) };
}

/** The design to beat: the optimizer's, thresholded unless that breaks it or one of its limits. */
export function findRival(problem: Problem): Rival {
  const solution = solveAndCheck(problem);
  const crisp = thresholdDesign(solution);
  return crisp.sample && crisp.valid && !fallsApart(crisp)
    ? { ...crisp.sample, thresholded: true }
    : { ...crisp.grey, miss: solution.miss, thresholded: false };
}
