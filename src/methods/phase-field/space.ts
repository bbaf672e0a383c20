// The space of the phase field: C¹ splines whose two outermost control values are one, so that ∇ρ·n = 0.
import { cached } from '../../core/memo.ts';
import { clamp } from '../../core/numbers.ts';
import type { CellTable } from '../../fem/elements/cell-table.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { numberOf, placeOf } from '../../mesh/grid.ts';

export interface PhaseCell {
  /** The phase field's functions and dofs. There are as many dofs as spans. */
  table: Required<CellTable>;
  unknowns: number[];
  /** The displacement's. */
  whole: CellTable;
  nodes: Int32Array;
}

/** Adds up the functions that have the same place in `slots`. */
function merged(table: CellTable, slots: number[], size: number): Required<CellTable> {
  function gather(source: Float64Array = table.values, width = 1): Float64Array {
    const target = new Float64Array(table.weights.length * size * width);
    source.forEach((value, k) => {
      const entry = Math.floor(k / width);
      const point = Math.floor(entry / table.size);
      target[(point * size + slots[entry % table.size]) * width + (k % width)] += value;
    });
    return target;
  }
  const gradients = gather(table.gradients, table.dimensions);
  return { ...table, size, values: gather(), gradients, laplacians: gather(table.laplacians) };
}

export function phaseCells(patch: SplinePatch): PhaseCell[] {
  const { cells } = patch.grid;
  const inward = (index: number, axis: number): number => clamp(index - 1, 0, cells[axis] - 1);
  const known = new Map<CellTable, Required<CellTable>>();
  return patch.tables().map((whole, cell) => {
    const nodes = patch.nodesOf(cell);
    const tied = Array.from(nodes, (node) =>
      numberOf(cells, placeOf(patch.counts, node).map(inward)),
    );
    const unknowns = [...new Set(tied)];
    const slots = tied.map((dof) => unknowns.indexOf(dof));
    const table = cached(known, whole, () => merged(whole, slots, unknowns.length));
    return { table, unknowns, whole, nodes };
  });
}

/** A field's value at a point, from a table's values or Laplacians. */
export function valueAt(
  shapes: Float64Array,
  point: number,
  unknowns: number[],
  field: Float64Array,
): number {
  let sum = 0;
  for (let a = 0, at = point * unknowns.length; a < unknowns.length; a++)
    sum += shapes[at + a] * field[unknowns[a]];
  return sum;
}

/** ∫ ∇Nₐ·∇N_b */
export function laplaceMatrix({ size, weights, gradients, dimensions }: CellTable): Float64Array {
  return new Float64Array(size * size).map((_, entry) => {
    const [a, b] = [Math.floor(entry / size), entry % size];
    let sum = 0;
    for (let point = 0; point < weights.length; point++)
      for (let axis = 0; axis < dimensions; axis++)
        sum +=
          weights[point] *
          gradients[(point * size + a) * dimensions + axis] *
          gradients[(point * size + b) * dimensions + axis];
    return sum;
  });
}
