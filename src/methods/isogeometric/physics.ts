import { dot } from '../../core/numbers.ts';
import { chain, type Operation } from '../../core/operation.ts';
import { objectiveUnit } from '../../density/unit.ts';
import { simp } from '../../design/interpolation.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import { measureOf, type CellTable } from '../../fem/elements/cell-table.ts';
import { linearResponse } from '../../fem/solve/response.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { patchConditions } from '../../problem/patch-conditions.ts';
import { interleave } from '../../problem/structure-response.ts';
import { largestForce } from '../../problem/structure.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import type { IsogeometricProblem } from './schema.ts';

export interface SplinePhysics {
  /** From each span's density to the compliance. */
  compliance: Operation<Float64Array, number>;
  /** Each span's share of the area. */
  shares: Float64Array;
  unit: number;
  /** Of the last solution, for a density and the derivatives by it. */
  describe(
    density: Float64Array,
    gradient: Float64Array,
  ): Pick<Frame, 'metrics' | 'fields' | 'solver'>;
}

/** K = Σ Eₑ kₑ on the control points' displacements, with SIMP in each span. */
export function splinePhysics(
  problem: IsogeometricProblem,
  patch: SplinePatch,
  workspace: Workspace,
): SplinePhysics {
  const { domain, material } = problem;
  const { fixed, loads } = patchConditions(problem, patch);
  const elasticity = new TabulatedElasticity(material, 2);
  const tables = patch.tables();
  const matrices = new Map<CellTable, Float64Array>();
  for (const table of new Set(tables))
    matrices.set(table, elasticity.stiffness(table, domain.thickness));
  const system = cellSystem(
    workspace,
    patch.connectivity,
    2,
    tables.flatMap((table) => matrices.get(table) ?? []),
    { fixed },
  );
  const { evaluate, states } = linearResponse(
    system,
    loads.map((load) => ({ load })),
  );
  const areas = Float64Array.from(tables, measureOf);
  const total = areas.reduce((sum, area) => sum + area);
  const shares = areas.map((area) => area / total);
  const stiffness = simp(tables.length, problem.penalty, material.voidRatio);
  const shape = cellShape(domain);
  let scales: Float64Array;

  return {
    compliance: chain(stiffness, (values) => evaluate((scales = values))),
    shares,
    unit: objectiveUnit([largestForce(problem), 2], [material.young, -1], [domain.thickness, -1]),
    describe: (density, gradient) => ({
      solver: system.name,
      metrics: {
        volume: dot(shares, density),
        greyness: dot(
          shares,
          density.map((value) => 4 * value * (1 - value)),
        ),
      },
      fields: {
        density: () => ({ shape, data: density }),
        sensitivity: () => ({
          shape,
          data: gradient.map((derivative, e) => -derivative / (shares[e] * shares.length)),
        }),
        net: () => ({
          shape: [...patch.counts.toReversed(), 2],
          data: Float64Array.from(patch.net.flat()),
        }),
        stress: () => ({
          shape,
          data: elasticity.worstStresses(
            patch.tables(1),
            (cell) => patch.nodesOf(cell),
            scales,
            states,
          ),
        }),
        displacement: () => ({
          shape: [...nodeShape(domain), 2 * states.length],
          data: patch.atKnots(interleave(states, 2)),
        }),
      },
    }),
  };
}
