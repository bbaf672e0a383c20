// A linear elastic body on any discretization: K(ρ) u = f + g(ρ) in each load case, and K φ = λ M φ.
// It minimizes the compliance fᵀu, or with an output, the displacement lᵀu against the output's direction.
import { dot } from '../core/numbers.ts';
import type { Differentiable } from '../core/operation.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { RunContext } from '../optimize/frame.ts';
import { hookesLaw, solidStress, type StressLaw } from '../physics/stress.ts';
import { conditionsOf, type Conditioned } from '../problem/conditions.ts';
import { stiffnessLength } from '../problem/dimensions.ts';
import {
  gridDiscretization,
  type Discretization,
  type Geometry,
} from '../problem/discretization.ts';
import { caseMetrics, structureFields } from '../problem/structure-fields.ts';
import type { Body } from '../problem/structure.ts';
import { compliance, worksOf } from '../responses/compliance.ts';
import { displacement } from '../responses/displacement.ts';
import { longestPeriod } from '../responses/period.ts';
import { linearState, type State } from '../responses/state.ts';
import { lumpedMass, pointMasses, type Massive } from './inertia.ts';
import { interpolationOf, type Interpolation } from './interpolation.ts';
import type { Physics, Solution } from './model.ts';
import type { Written } from './settings.ts';
import { objectiveUnit } from './unit.ts';

export type ElasticProblem = Body & Conditioned & Massive & Omit<Written, 'stop'>;

export interface ElasticOptions {
  /** Unless it is the domain's grid. */
  mesh?: Discretization;
  /** Unless it is the problem's own. */
  interpolate?: Interpolation;
  /** g(ρ), a load that follows the design in every case. The problem then needs no other. */
  following?(density: Float64Array, stiffness: Differentiable): Differentiable;
}

export interface Elasticity extends Physics {
  solve(density: Float64Array, penalty: number): Solution & { state: State };
  /** The l of an output. */
  output?: Float64Array;
}

/**
 * A mechanism's gradient takes both signs, so its update is the damped heuristic of the 99-line program's
 * mechanism variant: smaller steps, and cells that do harm fade to a floor from which they can return.
 */
const MECHANISM = {
  criteria: { damping: 0.3, ratioFloor: 1e-10, bracket: 1e5, depth: 1e-45, tolerance: 1e-4 },
  leastDesign: 1e-3,
};

export function stressModel(mesh: Geometry, law: StressLaw): NonNullable<Physics['stress']> {
  return { solid: (u) => solidStress(mesh.gradients(), law, u), toField: mesh.cellField };
}

/** For a system that has been factored with the stiffness. Dofs beyond the displacements have no mass. */
export function vibrationOf(
  problem: Massive & Pick<Body, 'domain'>,
  mesh: Geometry,
  system: LinearSystem,
  fixed: Uint8Array,
): (
  density: Float64Array,
  penalty: number,
  stiffness: Differentiable,
) => ReturnType<NonNullable<Solution['period']>> {
  const [dimensions, components] = [problem.domain.cells.length, fixed.length / mesh.nodeCount];
  const factors = Array.from({ length: components }, (_, k) => Number(k < dimensions));
  const toPeriod = longestPeriod(system);
  let toMass: ReturnType<typeof lumpedMass> | undefined;
  return (density, penalty, stiffness) => {
    toMass ??= lumpedMass(problem, mesh, 'vibration', factors, fixed);
    const period = toPeriod(stiffness, toMass(density, penalty));
    const moves = (): Float64Array =>
      period.shape.filter((_, dof) => dof % components < dimensions);
    return { ...period, mode: () => mesh.nodalField(moves(), dimensions) };
  };
}

export function elasticity(
  problem: ElasticProblem,
  context: RunContext,
  options: ElasticOptions = {},
): Elasticity {
  const { domain, material, loads = [], gravity, minimize, loadCases, limits } = problem;
  const { mesh = gridDiscretization(problem, context), following } = options;
  const { interpolate = interpolationOf(problem, context) } = options;
  const onlyVibrates =
    minimize === 'period' && !limits?.stress && !limits?.compliance && !limits?.displacement.length;
  const carried =
    gravity || minimize === 'period' || limits?.frequency ? pointMasses(problem, mesh) : [];
  const needsLoads = !gravity && !following && !onlyVibrates;
  const conditions = conditionsOf(problem, mesh, { needsLoads, carried });
  const { fixed, output, probes } = conditions;
  const unloaded = loads.length === 0 && !gravity && !following;

  const system = mesh.system({ fixed, diagonal: conditions.springs });
  const solveState = linearState(system, conditions.loads);
  const law = hookesLaw(material, domain.cells.length);
  const down = domain.cells.map((_, axis) => (axis === 1 ? -(gravity ?? 0) : 0));
  const toWeight = gravity ? lumpedMass(problem, mesh, 'weight', down, fixed) : undefined;
  const vibrate = vibrationOf(problem, mesh, system, fixed);

  function metricsOf(state: State): Record<string, number> {
    if (!output) return caseMetrics({ loads }, worksOf(state));
    const each = state.cases.map((u) => -dot(output, u));
    const sum = (values: number[]): number => values.reduce((a, b) => a + b);
    return {
      outputDisplacement: loadCases === 'worst' ? Math.min(...each) : sum(each),
      inputWork: sum(worksOf(state)),
    };
  }

  const force = Math.max(0, ...loads.map((load) => Math.hypot(...load.force))) || 1;
  return {
    cells: mesh.cells,
    solver: system,
    probes,
    output,
    stress: stressModel(mesh, law),
    selfWeightOnly: loads.length === 0 && !following,
    monotone: !output && !gravity && !following,
    unit: objectiveUnit(
      [force, output ? 1 : 2],
      [material.young, -1],
      [stiffnessLength(problem), -1],
    ),
    ...(output && !following && MECHANISM),
    solve(density, penalty) {
      const stiffness = interpolate(density, penalty);
      const moving = [toWeight?.(density, penalty), following?.(density, stiffness)];
      const state = solveState(
        stiffness,
        moving.filter((load) => load !== undefined),
      );
      return {
        state,
        objectives: () =>
          output ? displacement(state, output, loadCases) : compliance(state, loadCases),
        period: () => vibrate(density, penalty, stiffness),
        describe: () => ({
          metrics: metricsOf(state),
          fields: unloaded ? {} : structureFields(mesh, law, stiffness.value, state.cases),
        }),
      };
    },
  };
}
