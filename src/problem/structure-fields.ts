// The fields and the metrics of an elastic structure, and their views.
import type { Frame } from '../optimize/frame.ts';
import { worstStresses, type Stresses, type StressLaw } from '../physics/stress.ts';
import { overDesign } from '../views/layers.ts';
import type { View } from '../views/presentation.ts';
import type { Geometry } from './discretization.ts';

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

export function structureFields(
  mesh: Geometry,
  law: StressLaw,
  stiffness: Float64Array,
  cases: Float64Array[],
): Frame['fields'] {
  const dimensions = law.components;
  let known: Stresses | undefined;
  const stresses = (): Stresses =>
    (known ??= worstStresses(mesh.gradients(), law, stiffness, cases));
  return {
    displacement: () => mesh.nodalField(interleave(cases, dimensions), dimensions * cases.length),
    stress: () => mesh.cellField(stresses().vonMises),
    stressTensor() {
      const { shape } = mesh.cellField(stiffness);
      return { shape: [...shape, dimensions === 2 ? 3 : 6], data: stresses().tensor };
    },
  };
}

type Cased = { loads: { case: number }[] };

/** In ascending order. None if all loads act together. */
export function separateCases({ loads }: Cased): number[] {
  const numbers = [...new Set(loads.map((load) => load.case))].sort((a, b) => a - b);
  return numbers.length > 1 ? numbers : [];
}

export const caseMetric = (number: number): string => `compliance${number}`;

/** The metrics `compliance1`, `compliance2` and so on, from the work fᵀu of each case in turn. */
export function caseMetrics(problem: Cased, works: number[]): Record<string, number> {
  return Object.fromEntries(
    separateCases(problem).map((number, index) => [caseMetric(number), works[index]]),
  );
}
