import { mean } from '../../core/numbers.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import { requireBudget, volumeWarnings, warningsFor } from '../../density/inspection.ts';
import { advance, describe } from '../../density/loop.ts';
import { objectiveOf } from '../../density/physics.ts';
import { regularize } from '../../density/regularization.ts';
import { simp } from '../../design/interpolation.ts';
import { holdPassive } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { boundaryFields, levelSetOf } from './boundary.ts';
import { cellsToNodes } from './lattice.ts';
import { checkLimits, lengthWarnings, measureLimits } from './limits.ts';
import { correctedObjective, semdotPhysics, weighSensitivities } from './physics.ts';
import type { SemdotProblem } from './schema.ts';
import { smoothEdges } from './smooth-edges.ts';
import { isHeated } from './subject.ts';
import { createUpdate } from './update.ts';

const FIRST_BETA = 0.5;

/** Σ |Δx| / Σ x. */
function alterationOf(design: Float64Array, next: Float64Array): number {
  return mean(next.map((value, cell) => Math.abs(value - design[cell]))) / (mean(next) || 1);
}

/**
 * For a structure that has its boundary, but an eighth of its material in cells that are less than
 * half full. A heat sink always ends in such twigs.
 */
function sliverWarnings(
  problem: SemdotProblem,
  shares: Float64Array,
  boundaryError: number,
): string[] {
  const slivers = mean(shares.map((share) => (share < 0.5 ? share : 0)));
  if (isHeated(problem) || boundaryError > 0.05 || slivers < mean(shares) / 8) return [];
  return [
    'Some members are thinner than a cell, so the analysis cannot resolve them. Raise the volume fraction or the resolution.',
  ];
}

/**
 * Fu, Long and Rolfe: analyse the cells' solid shares X, move the variables x by MMA, filter them, and
 * cut a smooth boundary through the cells, which gives the next X. The cut is not differentiated,
 * and X is never copied back into x.
 */
export function* designSmoothEdges(
  problem: SemdotProblem,
  context: RunContext,
): Generator<Frame, void> {
  const { domain, stop } = problem;
  const { workspace, accelerator } = context;
  const physics = semdotPhysics(problem, context);
  const { passive, voidRatio } = physics;
  const shape = cellShape(domain);
  const bounds = designBounds(passive, problem.material.voidRatio);
  const filter = regularize(workspace, problem, passive).densityMap();
  requireBudget(problem, passive, () => mean(filter(bounds.lower).value));
  const cut = smoothEdges(domain, problem.intervals, problem.material.voidRatio);
  const hold = holdPassive(passive);
  const judge = objectiveOf(physics, simp(passive.length, 1, voidRatio));
  const measure = measureLimits(problem, workspace);
  const warnings = [...warningsFor(problem, passive), ...lengthWarnings(problem)];

  const design = startingDesign(problem, bounds, context.start);
  let filtered = filter(design);
  let shares = hold(cut(filtered.value, FIRST_BETA).shares).value;
  let limits = measure(shares, FIRST_BETA);
  const update = createUpdate(problem, bounds, limits.constraints.length);

  for (let iteration = 1, beta = FIRST_BETA; ; iteration++, beta += problem.sharpening) {
    accelerator?.setDensity(shares, { interpolation: 'simp', penalty: 1, voidRatio });
    const objective = judge(shares);
    const byDesign = (gradient: Float64Array): Float64Array => filtered.pullback(gradient).slice();
    const derivative = objective.pullback(1);
    const corrected = problem.sensitivity === 'penalized' && {
      correctedObjective: correctedObjective(problem, shares, objective.value, derivative),
    };
    const derivatives = byDesign(weighSensitivities(problem, shares, derivative));
    const constraints = limits.constraints.map(({ value, gradient }) => ({
      value,
      gradient: byDesign(gradient),
    }));
    const next = update(design, derivatives, constraints);
    const alteration = alterationOf(design, next);
    const change = advance(design, next);

    filtered = filter(design);
    const { boundaryError, threshold, levelSet, ...smooth } = cut(filtered.value, beta);
    shares = hold(smooth.shares).value;
    limits = measure(shares, beta);

    const frame = describe(physics, objective, { shape, data: shares }, derivatives);
    const settled = alteration <= stop.change && boundaryError <= stop.boundaryError && limits.met;
    const exhausted = iteration >= stop.maxIterations;
    const outcome = settled ? 'converged' : exhausted ? 'max-iterations' : undefined;
    yield {
      ...frame,
      iteration,
      change,
      metrics: {
        ...frame.metrics,
        ...limits.metrics,
        ...corrected,
        alteration,
        boundaryError,
        threshold,
        beta,
      },
      fields: {
        ...frame.fields,
        design: () => ({ shape, data: design }),
        ...boundaryFields(domain, { shape, data: shares }, levelSet),
      },
      warnings: outcome
        ? [
            ...warnings,
            ...volumeWarnings(problem, passive, frame.metrics.volume),
            ...limits.warnings,
            ...sliverWarnings(problem, shares, boundaryError),
          ]
        : warnings,
      outcome,
    };
    if (outcome) return;
  }
}

/** Solid shares as they are given. Without their design, the boundary is where they are one half. */
export function analyseShares(
  problem: SemdotProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
  design?: Field<ArrayLike<number>>,
): Frame {
  const { domain } = problem;
  const physics = semdotPhysics(problem, { workspace });
  const shape = cellShape(domain);
  const shares = resample(given, shape);
  const objective = objectiveOf(physics, simp(shares.length, 1, physics.voidRatio))(shares);
  const derivatives = weighSensitivities(problem, shares, objective.pullback(1));
  const frame = describe(physics, objective, { shape, data: shares }, derivatives);
  const density = { shape, data: shares };
  const levelSet = design
    ? levelSetOf(problem, regularize(workspace, problem, physics.passive), design)
    : cellsToNodes(domain.cells)(shares).map((share) => share - 0.5);
  const fields = { ...frame.fields, ...boundaryFields(domain, density, levelSet) };
  if (!design) fields.outline = () => density;
  const constraints = checkLimits(problem, workspace, shares);
  return { ...frame, fields, constraints, iteration: 1, change: 0, warnings: [] };
}
