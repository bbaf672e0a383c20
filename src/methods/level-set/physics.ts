import { once } from '../../core/memo.ts';
import { sumOf } from '../../core/numbers.ts';
import { identity } from '../../core/operation.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { hookesLaw } from '../../physics/stress.ts';
import { conditionsOf } from '../../problem/conditions.ts';
import { gridDiscretization } from '../../problem/discretization.ts';
import { resultantOf } from '../../problem/pressure.ts';
import { structureFields } from '../../problem/structure-fields.ts';
import { worksOf } from '../../responses/compliance.ts';
import { linearState } from '../../responses/state.ts';
import { curvatureAt, type BoundaryPoint } from './boundary.ts';
import { fluidSolver, shapesAt, type Fluid } from './fluid.ts';
import { recovery, sampleStrains } from './recovery.ts';
import type { LevelSetProblem } from './schema.ts';
import type { Shape } from './shape.ts';
import type { Site } from './site.ts';

/** The least area fraction, which is the void's stiffness over the solid's. */
const ERSATZ = 1e-3;

export interface Analysis extends Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver'> {
  shape: Shape;
  /** s at each boundary point: the objective changes by ∫ s z when the boundary moves outwards by z. */
  sensitivities(): Float64Array;
}

/** P and u·∇P at each wet point, within the cell of a segment that it ends. */
function pressureTerms(
  { domain }: Site,
  { segments, wet }: Shape,
  { pressures }: Fluid,
  states: Float64Array[],
): Map<BoundaryPoint, { level: number; drift: number }> {
  const terms = new Map<BoundaryPoint, { level: number; drift: number }>();
  for (const { from, to, firstNode } of segments) {
    for (const point of wet[from.voidNode] ? [from, to] : []) {
      if (terms.has(point)) continue;
      const pressure = pressures[wet[from.voidNode] - 1];
      const { nodes, value, gradient } = shapesAt(domain, firstNode, point.x, point.y);
      const sum = (read: (node: number, a: number) => number): number =>
        nodes.reduce((total, node, a) => total + read(node, a), 0);
      const along = (axis: number): number =>
        sum((node, a) => gradient[a][axis] * pressure[node]) *
        sum((node, a) => states.reduce((total, u) => total + value[a] * u[2 * node + axis], 0));
      terms.set(point, {
        level: sum((node, a) => value[a] * pressure[node]),
        drift: along(0) + along(1),
      });
    }
  }
  return terms;
}

/** Eq. 26: C + μ χ of a shape: the fluid first, and then the solid with each cell as stiff as it is full. */
export function levelSetPhysics(
  problem: LevelSetProblem,
  site: Site,
  workspace: Workspace,
): (shape: Shape) => Analysis {
  const { domain, material, perimeterWeight } = problem;
  const mesh = gridDiscretization(problem, { workspace });
  const { fixed, loads } = conditionsOf(problem, mesh, { needsLoads: false });
  const solveFluid = fluidSolver(problem, site, workspace);
  const system = mesh.system({ fixed });
  const solve = linearState(system, loads);

  return (shape) => {
    const fluid = solveFluid(shape);
    const stiffness = shape.areas.map((area) => Math.max(area, ERSATZ));
    const state = solve(identity(stiffness), [identity(fluid.forces)]);
    const [states, compliance] = [state.cases, sumOf(worksOf(state))];

    /** Eq. 29: s = −2 (P div u + u·∇P) − σ:ε + μ κ, with the first term on the wet boundary alone. */
    function sensitivities(): Float64Array {
      const samples = sampleStrains(domain, material, states, shape.areas);
      const recover = recovery(domain, shape.areas, samples);
      const wet = problem.loadSensitivities ? pressureTerms(site, shape, fluid, states) : undefined;
      return Float64Array.from(shape.points, (point) => {
        const [energy, swelling] = recover(point.x, point.y);
        const { level = 0, drift = 0 } = wet?.get(point) ?? {};
        const curvature = perimeterWeight && curvatureAt(point, site.spacing);
        return (
          domain.thickness * (-2 * (level * swelling + drift) - Math.max(0, energy)) +
          perimeterWeight * curvature
        );
      });
    }
    return {
      objective: compliance + perimeterWeight * shape.perimeter,
      shape,
      sensitivities: once(sensitivities),
      metrics: { compliance, perimeter: shape.perimeter, ...resultantOf(domain, fluid.forces) },
      fields: {
        ...structureFields(mesh, hookesLaw(material, 2), stiffness, states),
        pressure: (): Field => ({ shape: cellShape(domain), data: fluid.inCells }),
        force: (): Field => ({ shape: [...nodeShape(domain), 2], data: fluid.forces }),
      },
      solver: system.name,
    };
  };
}
