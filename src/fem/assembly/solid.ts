// A body whose cells give their forces whole, as a function of their nodes' displacements. That suits
// laws with no weak form at a point, such as a frame that turns with the cell.
import { memoized } from '../../core/memo.ts';
import { numberDofs, type Connectivity } from '../../linalg/connectivity.ts';
import type { MatrixKind } from '../../linalg/direct-solver.ts';
import { layOutDofs, reductionOf, type DofLayout } from './free-cells.ts';

/**
 * Overwrites a cell's internal force and, if one is given, its tangent, by columns. Returns its energy:
 * 0 if it has none, and NaN if the cell cannot be in that state. It should not allocate.
 */
export type CellKernel = (
  cell: number,
  displacement: Float64Array,
  force: Float64Array,
  tangent?: Float64Array,
) => number;

/** A kernel times a number for each cell, which the design sets. */
export interface ScaledKernel {
  kernel: CellKernel;
  scales: Float64Array;
}

/** The energy ½ k (Σ wᵢ uᵢ)². With the load k × travel × w, it is an actuator, or a prescribed mean motion. */
export interface Spring {
  unknowns: number[];
  weights: number[];
  stiffness: number;
}

export interface Solid {
  /** All its cells have the same number of nodes. */
  mesh: Connectivity;
  /** Dofs at each node. */
  components: number;
  /** Non-zero where a dof is held at zero. */
  fixed: Uint8Array;
  /** Groups of dofs that move as one. */
  ties?: number[][];
  springs: Spring[];
  /** A cell's force is their sum. */
  terms: ScaledKernel[];
  /** Of the tangent. */
  kind: MatrixKind;
  /** The force that rounding alone leaves on a node. */
  noise: number;
}

/** Each spring is one more cell, after the mesh's. */
export interface SolidLayout extends DofLayout {
  /** Of the mesh. */
  cellCount: number;
}

/** Equilibria of one solid share this, and so their symbolic analysis. */
export const layoutOf = memoized((solid: Solid): SolidLayout => {
  const { mesh, components, fixed, ties, springs } = solid;
  const own = numberDofs(mesh, components);
  const cellCount = mesh.cellStart.length - 1;
  let end = own.cellDofs.length;
  const cellStart = Int32Array.from([
    ...own.cellStart,
    ...springs.map(({ unknowns }) => (end += unknowns.length)),
  ]);
  const cellNodes = new Int32Array(end);
  cellNodes.set(own.cellDofs);
  springs.forEach(({ unknowns }, k) => cellNodes.set(unknowns, cellStart[cellCount + k]));
  // The ordering sets a spring beside a cell that it pulls on.
  const homes = springs.map(({ unknowns }) =>
    Math.floor(own.cellDofs.indexOf(unknowns[0]) / own.cellStart[1]),
  );
  const centres = mesh.centres.map((axis) =>
    Float64Array.from([...axis, ...homes.map((cell) => axis[cell])]),
  );
  return { ...layOutDofs({ cellStart, cellNodes, centres }, reductionOf(fixed, ties)), cellCount };
});

/** Copies one cell's part of a vector of all dofs. */
export function gather(
  { cellStart, cellDofs }: DofLayout,
  cell: number,
  vector: Float64Array,
  local: Float64Array,
): void {
  for (let k = cellStart[cell], a = 0; k < cellStart[cell + 1]; k++)
    local[a++] = vector[cellDofs[k]];
}

/** Visits each cell's force under one kernel. The arrays are good until the next cell. */
export function forEachForce(
  solid: Solid,
  kernel: CellKernel,
  state: Float64Array,
  visit: (cell: number, force: Float64Array, displacement: Float64Array) => void,
): void {
  const layout = layoutOf(solid);
  const [local, force] = [0, 1].map(() => new Float64Array(layout.cellStart[1]));
  for (let cell = 0; cell < layout.cellCount; cell++) {
    gather(layout, cell, state, local);
    kernel(cell, local, force);
    visit(cell, force, local);
  }
}

/** sums[e] += weight × λₑᵀ fₑ(u), the derivative of λᵀ R by the scale of that kernel in cell e. */
export function addForceProducts(
  sums: Float64Array,
  weight: number,
  solid: Solid,
  kernel: CellKernel,
  adjoint: Float64Array,
  state: Float64Array,
): void {
  const { cellStart, cellDofs } = layoutOf(solid);
  forEachForce(solid, kernel, state, (cell, force) => {
    let product = 0;
    for (let a = 0; a < force.length; a++)
      product += force[a] * adjoint[cellDofs[cellStart[cell] + a]];
    sums[cell] += weight * product;
  });
}

/** The stiffness at rest of a kernel whose cells are all alike, as a kernel: linear theory. */
export function linearized(kernel: CellKernel, order: number): CellKernel {
  const matrix = new Float64Array(order * order);
  kernel(0, new Float64Array(order), new Float64Array(order), matrix);
  return (_, displacement, force, tangent) => {
    let energy = 0;
    for (let a = 0; a < order; a++) {
      force[a] = 0;
      for (let b = 0; b < order; b++) force[a] += matrix[b * order + a] * displacement[b];
      energy += (force[a] * displacement[a]) / 2;
    }
    tangent?.set(matrix);
    return energy;
  };
}
