// One period of an electrode array, and how a design describes it.
import type { Complex } from '../../fem/assembly/complex.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Response } from '../../optimize/formulation.ts';

export interface Electrode {
  /** Its boundary in the mesh. */
  name: string;
  /** Its amplitude over V₀. */
  voltageAt(x: number): Complex;
}

const [PLUS, MINUS]: Complex[] = [
  [1, 0],
  [-1, 0],
];

export const FIRST: Electrode = { name: 'first', voltageAt: () => PLUS };
export const SECOND: Electrode = { name: 'second', voltageAt: () => MINUS };

/** The double layer's capacitance, as a share of the bare metal's. */
export interface Coating {
  /** Constant in each cell, or linear. */
  degree: 0 | 1;
  values: number[];
  /** Which of them a node has. */
  indexAt(point: Vector): number;
}

export const BARE: Coating = { degree: 0, values: [1], indexAt: () => 0 };

export interface ElectrodeArray {
  /** Besides the electrodes, its boundaries are `insulator`, `left`, `right` and `ceiling`. */
  mesh: Mesh;
  period: number;
  height: number;
  /** The height that is worth seeing, which is a line of the mesh. */
  shown: number;
  electrodes: Electrode[];
  /** Whether the next period has the opposite voltages. */
  alternates: boolean;
  flat: boolean;
  coating: Coating;
}

/** The velocity's derivatives by the mesh's points, the period, the coating's values and ω. */
export interface Sensitivity {
  points(): Float64Array;
  period: number;
  coating: Float64Array;
  frequency: number;
}

export interface DesignVariable {
  /** Its metric, if it has one. */
  name?: string;
  start: number;
  lower: number;
  upper: number;
  logarithmic?: boolean;
}

/** A family of arrays. */
export interface Layout {
  variables: DesignVariable[];
  /** Few variables go to a quasi-Newton method, and many to MMA, with this move limit. */
  move?: number;
  /** Throws a `NumericalError` if the values describe no array. */
  build(values: number[]): ElectrodeArray;
  /** The velocity's derivative by each value. */
  pullback(values: number[], array: ElectrodeArray, sensitivity: Sensitivity): ArrayLike<number>;
  limits?(values: number[]): Response[];
}

/** The rates at which some geometry moves with each value. It is smooth and cheap, so differences serve. */
export function ratesOf(
  geometry: (values: number[]) => Float64Array,
  values: number[],
): Float64Array[] {
  const step = 1e-5;
  return values.map((value, k) => {
    const [more, less] = [step, -step].map((nudge) => geometry(values.with(k, value + nudge)));
    return more.map((entry, i) => (entry - less[i]) / (2 * step));
  });
}
