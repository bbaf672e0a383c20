import { gridSystem, USUAL_SOLVER } from '../fem/solve/grid-system.ts';
import { linearResponse, type LoadCase, type Response } from '../fem/solve/response.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Field } from '../mesh/field.ts';
import { cellShape, cellSize, nodeShape } from '../mesh/grid.ts';
import { elasticStiffness } from '../physics/elasticity.ts';
import { worstStresses } from '../physics/stress.ts';
import { overDesign } from '../views/layers.ts';
import { thicknessOf } from './dimensions.ts';
import type { RunContext } from '../optimize/frame.ts';
import type { View } from '../views/presentation.ts';
import type { Body } from './structure.ts';

export interface StructureResponse extends Response {
  system: LinearSystem;
  fields(stiffness: Float64Array): Record<string, () => Field>;
}

/** The views of the fields below. */
export const STRUCTURE_VIEWS: View[] = [
  { id: 'deformed', label: 'Deformed', displacement: 'displacement' },
  {
    id: 'stress',
    label: 'Stress',
    colour: {
      field: 'stress',
      title: 'Von Mises stress',
      unit: 'stress',
      ramp: 'heat',
      onMaterial: true,
    },
    layers: overDesign('principal', 'stressTensor'),
  },
];

/** The same for a frame that has no stress tensor. */
export const PLAIN_STRUCTURE_VIEWS = STRUCTURE_VIEWS.map((view) => ({
  ...view,
  layers: undefined,
}));

/** Drawn at true scale. `path` and `linearDisplacement` may be missing from a frame. */
export const LARGE_DEFORMATION_VIEWS: View[] = PLAIN_STRUCTURE_VIEWS.map((view) =>
  view.displacement
    ? {
        ...view,
        trueScale: true,
        path: 'path',
        layers: overDesign('linear-overlay', 'linearDisplacement'),
      }
    : view,
);

/** The components of each load case in turn, at every node. */
export function interleave(states: Float64Array[], dimensions: number): Float64Array {
  const data = new Float64Array(states.length * states[0].length);
  states.forEach((state, index) => {
    for (let k = 0; k < state.length; k++)
      data[dimensions * (Math.floor(k / dimensions) * states.length + index) + (k % dimensions)] =
        state[k];
  });
  return data;
}

/** The elastic body of a problem, ready to be solved for any stiffness of its cells. */
export function structureResponse(
  { workspace, accelerator }: RunContext,
  problem: Body,
  restraints: Restraints,
  cases: LoadCase[],
): StructureResponse {
  const { domain, material } = problem;
  const cellMatrix = elasticStiffness(cellSize(domain), thicknessOf(problem), material);
  const system = gridSystem(workspace, domain, cellMatrix, restraints, {
    ...(problem.solver ?? USUAL_SOLVER),
    accelerator,
  });
  const { evaluate, states } = linearResponse(system, cases);
  const [shape, dimensions] = [cellShape(domain), domain.cells.length];
  return {
    evaluate,
    states,
    system,
    fields(stiffness) {
      let stresses: ReturnType<typeof worstStresses> | undefined;
      const stress = (): NonNullable<typeof stresses> =>
        (stresses ??= worstStresses(domain, material, stiffness, states));
      return {
        displacement: () => ({
          shape: [...nodeShape(domain), dimensions * states.length],
          data: interleave(states, dimensions),
        }),
        stress: () => ({ shape, data: stress().vonMises }),
        stressTensor: () => ({
          shape: [...shape, dimensions === 2 ? 3 : 6],
          data: stress().tensor,
        }),
      };
    },
  };
}
