// Linear laws of any kind, flux = A × strain, on the cells of a grid. A is a square table, row after row.
import { cellSize, cornerOffsets, forEachCell, type Grid, type Vector } from '../../mesh/grid.ts';
import { integrateMatrix, shapeFunctions, type ShapeFunctions } from './box-element.ts';

export interface Strains {
  /** Dofs at a node. */
  components: number;
  /** Each strain is a sum of derivatives: of this component, along this axis. */
  terms: [component: number, axis: number][][];
}

/** The column of G for one of a cell's dofs: the strains that it makes at a point. */
function strainsOf({ components, terms }: Strains, at: ShapeFunctions, dof: number): number[] {
  const derivatives = at.gradient[Math.floor(dof / components)];
  return terms.map((sum) =>
    sum.reduce(
      (strain, [component, axis]) =>
        strain + (component === dof % components ? derivatives[axis] : 0),
      0,
    ),
  );
}

/** ∫ Gᵀ A G over a cell, for a symmetric A. */
export function lawMatrix(sides: Vector, strains: Strains, tensor: Float64Array): Float64Array {
  const count = strains.terms.length;
  return integrateMatrix(sides, strains.components, (at, i, j) => {
    const [left, right] = [strainsOf(strains, at, i), strainsOf(strains, at, j)];
    let sum = 0;
    for (let a = 0; a < count; a++)
      for (let b = 0; left[a] !== 0 && b < count; b++)
        sum += left[a] * tensor[a * count + b] * right[b];
    return sum;
  });
}

/** The dofs at a point, if one strain is 1 everywhere and the others are 0. A shear does not turn. */
export function uniformField({ components, terms }: Strains, strain: number, at: Vector): Vector {
  const field = Array<number>(components).fill(0);
  for (const [component, axis] of terms[strain]) field[component] = at[axis] / terms[strain].length;
  return field;
}

/** s A G u at the centre of each cell, where s is the cell's scale. */
export function centreFluxes(
  grid: Grid,
  strains: Strains,
  tensorOf: (cell: number) => Float64Array,
  scales: Float64Array,
  state: Float64Array,
): number[][] {
  const { components } = strains;
  const centre = shapeFunctions(cellSize(grid), [0, 0, 0]);
  const unknowns = cornerOffsets(grid).flatMap((offset) =>
    Array.from({ length: components }, (_, k) => components * offset + k),
  );
  const columns = unknowns.map((_, k) => strainsOf(strains, centre, k));
  const fluxes: number[][] = [];
  forEachCell(grid, (cell, first) => {
    const strain = strains.terms.map((_, a) =>
      unknowns.reduce((sum, at, k) => sum + columns[k][a] * state[components * first + at], 0),
    );
    const tensor = tensorOf(cell);
    fluxes.push(
      strain.map((_, a) =>
        strain.reduce(
          (sum, part, b) => sum + scales[cell] * tensor[a * strain.length + b] * part,
          0,
        ),
      ),
    );
  });
  return fluxes;
}
