import { gridSystem } from '../fem/linear-system.ts';
import { linearResponse, type LoadCase, type Response } from '../fem/response.ts';
import type { Restraints } from '../linalg/cholesky.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { cellShape, cellSize } from '../mesh/grid.ts';
import { elasticStiffness } from '../physics/elasticity.ts';
import { worstStresses } from '../physics/stress.ts';
import type { View } from './presentation.ts';
import type { Structure } from './structure.ts';

export interface StructureResponse extends Response {
  solver: string;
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
    tensor: 'stressTensor',
  },
];

/** x and y of each load case in turn, at every node. */
function interleave(states: Float64Array[]): Float64Array {
  const data = new Float64Array(states.length * states[0].length);
  states.forEach((state, index) => {
    for (let k = 0; k < state.length; k++)
      data[2 * ((k >> 1) * states.length + index) + (k & 1)] = state[k];
  });
  return data;
}

/** The elastic body of a problem, ready to be solved for any stiffness of its cells. */
export function structureResponse(
  workspace: Workspace,
  { domain, material }: Structure,
  restraints: Restraints,
  cases: LoadCase[],
): StructureResponse {
  const cellMatrix = elasticStiffness(cellSize(domain), domain.thickness, material);
  const system = gridSystem(workspace, domain, cellMatrix, restraints);
  const { evaluate, states } = linearResponse(system, cases);
  const [rows, columns] = cellShape(domain);
  return {
    evaluate,
    states,
    solver: system.solver.name,
    fields(stiffness) {
      let stresses: ReturnType<typeof worstStresses> | undefined;
      const stress = (): NonNullable<typeof stresses> =>
        (stresses ??= worstStresses(domain, material, stiffness, states));
      return {
        displacement: () => ({
          shape: [rows + 1, columns + 1, 2 * states.length],
          data: interleave(states),
        }),
        stress: () => ({ shape: [rows, columns], data: stress().vonMises }),
        stressTensor: () => ({ shape: [rows, columns, 3], data: stress().tensor }),
      };
    },
  };
}
