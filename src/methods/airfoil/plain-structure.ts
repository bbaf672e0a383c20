// The optimizer on a structure with no flow: the least end compliance, with an open or a close filter.
import { z } from 'zod';
import { mean } from '../../core/numbers.ts';
import { chain, type Operation } from '../../core/operation.ts';
import { requireBudget, warningsFor } from '../../density/inspection.ts';
import { planeLoading } from '../../density/large/loading.ts';
import { firmStart, pathShower } from '../../density/large/method.ts';
import { largePhysics, type LargeModel, type LargePhysics } from '../../density/large/physics.ts';
import type { LargeProblem } from '../../density/large/schema.ts';
import { densityKeys } from '../../density/schema.ts';
import { designBounds, startingDesign } from '../../density/start.ts';
import { greyness } from '../../design/greyness.ts';
import { morphology } from '../../design/morphology.ts';
import { holdPassive } from '../../design/passive.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import {
  exteriorPenalty,
  type Progress,
  type Responses,
  type Subproblem,
} from '../../optimize/exterior-penalty.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { verdictOn } from '../../optimize/verdict.ts';
import { finiteStrain } from '../../physics/finite-strain.ts';
import { gridSolid, gridTable } from '../../problem/large-deformation.ts';
import { neoHookean } from './law.ts';
import { numbered } from './numbering.ts';
import type { LoadedProblem } from './schema.ts';

const BETAS = [0.01, 1, 4, 16, 64, 200];

/** The start is the linear optimum at a penalty of 1, or as near as so many iterations get. */
const LINEAR_ITERATIONS = 15;

const PENALTIES = { tolerance: 0.005, growth: 2, stall: 1e-3 };

interface Analysis extends Responses {
  density: Float64Array;
  beta: number;
}

/** In the terms of the other methods with large displacements. */
export function asLarge(
  problem: LoadedProblem,
  analysis: LargeProblem['analysis'] = 'nonlinear',
): LargeProblem {
  const usual = z.object(densityKeys).parse({});
  const { optimizer, stop } = usual;
  const filter = { ...problem.filter, type: 'none' } as const;
  return { ...usual, ...problem, optimizer, stop, filter, springs: [], analysis };
}

export function modelOf(problem: LargeProblem, workspace: Workspace): LargeModel {
  const { domain, material } = problem;
  const loading = planeLoading(problem);
  const kernel = finiteStrain([gridTable(domain)], domain.thickness, neoHookean(material));
  const scales = new Float64Array(loading.passive.length);
  const solid = gridSolid(problem, loading.fixed, [], [{ kernel, scales }]);
  return {
    loading,
    solid,
    analysis: { body: new Equilibrium(workspace, solid), settings: SOLID_NEWTON },
  };
}

/** min lᵀu over its first value, with mean ρ ≤ the volume fraction. */
export function complianceStages(
  problem: LoadedProblem,
  physics: LargePhysics,
  average: Operation,
  penalty: number,
  betas: number[],
): Subproblem<Analysis>[] {
  const { volumeFraction, filter } = problem;
  const { passive } = physics.cells;
  const count = passive.length;
  let first: number | undefined;
  return betas.map((beta) => {
    const toDensity = chain(morphology(filter.type, average, count, beta), holdPassive(passive));
    return (design) => {
      const density = toDensity(design);
      const solution = physics.solve(density.value, penalty);
      const { value } = solution;
      // A design that cannot carry the whole load must not look the better for it.
      const easing = physics.response.share ** 2;
      const unit = easing * (first ??= Math.abs(value / easing));
      return {
        density: density.value.slice(),
        beta,
        objective: value / unit,
        constraints: [{ value: mean(density.value) / volumeFraction - 1 }],
        gradient([weight]) {
          const [{ gradient }] = solution.objectives();
          const byVolume = weight / (count * volumeFraction);
          return density.pullback(gradient.map((part) => part / unit + byVolume)).slice();
        },
      };
    };
  });
}

export function* designStructure(
  problem: LoadedProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { filter, penalty } = problem;
  const large = asLarge(problem);
  const model = modelOf(large, workspace);
  const physics = largePhysics(large, workspace, model);
  const { cells } = physics;
  requireBudget(problem, cells.passive, () => 0);
  const bounds = designBounds(cells.passive);
  const average = cells.discAverage(filter.radius);
  const settings = { ...PENALTIES, ...problem.optimizer };

  function* course(): Generator<Progress<Analysis>, Progress<Analysis>> {
    let design = startingDesign(large, bounds, firmStart(large, physics, start));
    if (!start) {
      const linear = largePhysics(asLarge(problem, 'linear'), workspace, model);
      const stages = complianceStages(problem, linear, average, 1, BETAS.slice(0, 1));
      const brief = { ...settings, most: LINEAR_ITERATIONS };
      ({ design } = yield* exteriorPenalty(stages, design, bounds, brief));
    }
    const betas = start?.warm === false ? BETAS.slice(-1) : BETAS;
    const stages = complianceStages(problem, physics, average, penalty, betas);
    return yield* exteriorPenalty(stages, design, bounds, settings);
  }

  const show = pathShower(large, workspace, model, physics);
  const warnings = warningsFor(
    { ...problem, filter: { ...filter, type: 'density' } },
    cells.passive,
  );
  for (const { progress, iteration, change, outcome } of numbered(course(), problem.stop)) {
    const { density, beta } = progress.analysis;
    // The frame is of the true problem, also while the start is being found.
    const solution = physics.solve(density, penalty);
    const { metrics, fields } = solution.describe(density);
    const frame: Frame = {
      iteration,
      objective: solution.value,
      change,
      metrics: { volume: mean(density), greyness: greyness(density), beta, ...metrics },
      fields: {
        ...fields,
        density: () => cells.toField(density),
        design: () => cells.toField(progress.design),
      },
      solver: physics.solver.name,
      warnings,
      ...(outcome &&
        verdictOn(outcome, [], warnings, { fault: solution.fault?.(density), notes: [] })),
    };
    yield show(frame, outcome !== undefined);
  }
}
