// The coarse matrices Pᵀ K P, cell by cell. A coarse cell's matrix comes from its two halves along
// one axis, theirs from halves along another, and so on down. So one walk gives every grid its
// matrix, and only a few cell matrices exist at a time. Past an odd count of cells lies nothing.
import { cached } from '../core/memo.ts';
import type { Block, Workspace } from '../linalg/workspace.ts';
import { cornersOf, numberOf, placesAmong, product, type Vector } from '../mesh/grid.ts';
import type { Anchor } from './cell-operator.ts';
import type { Assembly } from './coarse-levels.ts';
import type { FineLevel } from './fine-level.ts';

/** The entries of a cell's matrix in fours: between the low and the high ends of an axis, each way. */
function entriesAcross(axis: number, dimensions: number, components: number): Int32Array {
  const corners = cornersOf(dimensions);
  const order = components * corners.length;
  const pairs = corners.flatMap((corner, low) => {
    const high = corners.findIndex((other) => other.join() === corner.with(axis, 1).join());
    return low === high
      ? []
      : Array.from({ length: components }, (_, k) => [components * low + k, components * high + k]);
  });
  return Int32Array.from(
    pairs.flatMap((rows) =>
      pairs.flatMap((columns) =>
        rows.flatMap((row) => columns.map((column) => row * order + column)),
      ),
    ),
  );
}

type Matrix = Block<Float64Array>;

/** A grid on the way, with its cells halved along one more axis. */
interface Step {
  axis: number;
  /** Of the grid before it, along that axis. */
  halves: number;
  matrix: Matrix;
  /** Where the step completes a grid of the hierarchy. */
  assembly?: Assembly;
}

/** By cell of the first coarse grid: its anchors, and how much each corner moves them. */
function anchorsByCell(
  anchors: Anchor[],
  cells: Vector,
  block: Vector,
): Map<number, { index: number; shares: number[] }[]> {
  const byCell: ReturnType<typeof anchorsByCell> = new Map();
  anchors.forEach(({ node }, index) => {
    const place = node.map((step, axis) => step / block[axis]);
    const cell = place.map((step, axis) => Math.min(Math.floor(step), cells[axis] - 1));
    const shares = cornersOf(cells.length).map((corner) =>
      product(corner.map((end, axis) => 1 - Math.abs(place[axis] - cell[axis] - end))),
    );
    cached(byCell, numberOf(cells, cell), () => []).push({ index, shares });
  });
  return byCell;
}

/** What it returns gives all the assemblies their matrices, once the fine level has been updated. */
export function galerkin(
  workspace: Workspace,
  fine: FineLevel,
  assemblies: Assembly[],
): () => void {
  const { lattice, cellMatrix, anchors, scales } = fine.operator;
  const { cells, components } = lattice;
  const { kernels } = workspace;
  const grids = assemblies.map((assembly) => assembly.lattice.cells);
  const across = cells.map((_, axis) =>
    workspace.integers(entriesAcross(axis, cells.length, components)),
  );

  function addHalf(whole: Matrix, half: Matrix, axis: number, side: number): Matrix {
    kernels.addHalf(
      whole.address,
      half.address,
      across[axis].address,
      across[axis].array.length,
      side,
    );
    return whole;
  }

  /** Fine cells to a cell of the first coarse grid, each way. */
  const block = cells.map((count, axis) => (grids[0][axis] < count ? 2 : 1));
  const lift = (matrix: Matrix, side: number, axis: number): Matrix =>
    block[axis] === 1 ? matrix : addHalf(workspace.reals(cellMatrix.length), matrix, axis, side);
  // For each of those fine cells: where its scale lies, and its matrix on the coarse cell.
  const places = placesAmong(block);
  const children = places.map((place) => lattice.offsetOf(place));
  const tables = workspace.reals(
    places.flatMap((place) => [...place.reduce(lift, workspace.reals(cellMatrix)).array]),
  );
  const [weights, first] = [workspace.reals(places.length), workspace.reals(cellMatrix.length)];
  const anchorsIn = anchorsByCell(anchors, grids[0], block);

  /** Fine cells differ only in scale, so this is a sum of tabulated matrices. */
  function firstMatrixOf(cell: Vector): Matrix {
    const [matrix, own, all] = [first.array, weights.array, scales.array];
    const start = lattice.origin + lattice.offsetOf(cell.map((place, axis) => place * block[axis]));
    for (let child = 0; child < own.length; child++) own[child] = all[start + children[child]];
    kernels.combine(first.address, tables.address, weights.address, own.length, 8 * matrix.length);
    for (const { index, shares } of anchorsIn.get(numberOf(grids[0], cell)) ?? []) {
      const dof = (corner: number): number => components * corner + anchors[index].component;
      const [order, stiffness] = [components * shares.length, fine.anchorStiffness[index]];
      for (let a = 0; a < shares.length; a++)
        for (let b = 0; b < shares.length && shares[a] > 0; b++)
          matrix[dof(a) * order + dof(b)] += stiffness * shares[a] * shares[b];
    }
    assemblies[0].add(cell, first);
    return first;
  }

  const steps: Step[] = [];
  assemblies.slice(1).forEach((assembly, level) => {
    grids[level].forEach((halves, axis) => {
      if (grids[level + 1][axis] < halves)
        steps.push({ axis, halves, matrix: workspace.reals(cellMatrix.length) });
    });
    steps[steps.length - 1].assembly = assembly;
  });

  function matrixOf(depth: number, cell: Vector): Matrix {
    if (depth === 0) return firstMatrixOf(cell);
    const { axis, halves, matrix, assembly } = steps[depth - 1];
    matrix.array.fill(0);
    for (let side = 0; side < 2 && 2 * cell[axis] + side < halves; side++)
      addHalf(matrix, matrixOf(depth - 1, cell.with(axis, 2 * cell[axis] + side)), axis, side);
    assembly?.add(cell, matrix);
    return matrix;
  }

  return () => {
    for (const assembly of assemblies) assembly.begin?.();
    for (const cell of placesAmong(grids[grids.length - 1])) matrixOf(steps.length, cell);
    for (const assembly of assemblies) assembly.finish();
  };
}
