// The coarse matrices Pᵀ K P, cell by cell. A coarse cell's matrix comes from its two halves along
// one axis, theirs from halves along another, and so on down. So one walk gives every grid its
// matrix, and only a few cell matrices exist at a time. Past an odd count of cells lies nothing.
import type { Block, Workspace } from '../linalg/workspace.ts';
import { cornersOf, numberOf, placeOf, product, type Vector } from '../mesh/grid.ts';
import { inner } from '../mesh/vectors.ts';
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

export class Galerkin {
  private readonly across: Block<Int32Array>[];
  private readonly steps: Step[] = [];
  /** Fine cells to a cell of the first coarse grid, each way. */
  private readonly block: Vector;
  /** For each of those fine cells: where its scale lies, and its matrix on the coarse cell. */
  private readonly children: number[];
  private readonly tables: number;
  private readonly scales: Block<Float64Array>;
  private readonly firstMatrix: Block<Float64Array>;
  /** By coarse cell: its anchors, and how much each corner moves them. */
  private readonly anchors = new Map<number, { index: number; shares: number[] }[]>();

  constructor(
    private readonly workspace: Workspace,
    private readonly fine: FineLevel,
    private readonly assemblies: Assembly[],
  ) {
    const { lattice, cellMatrix, anchors } = fine.operator;
    const { cells, components } = lattice;
    const first = assemblies[0].lattice.cells;
    this.across = cells.map((_, axis) =>
      workspace.integers(entriesAcross(axis, cells.length, components)),
    );
    this.block = cells.map((count, axis) => (first[axis] < count ? 2 : 1));
    const places = Array.from({ length: product(this.block) }, (_, child) =>
      placeOf(this.block, child),
    );
    const lift = (matrix: Matrix, side: number, axis: number): Matrix => {
      if (this.block[axis] === 1) return matrix;
      const whole = workspace.reals(cellMatrix.length);
      this.addHalf(whole, matrix, axis, side);
      return whole;
    };
    this.children = places.map((place) => lattice.offsetOf(place));
    this.tables = workspace.reals(
      places.flatMap((place) => [...place.reduce(lift, workspace.reals(cellMatrix)).array]),
    ).address;
    this.scales = workspace.reals(places.length);
    this.firstMatrix = workspace.reals(cellMatrix.length);

    assemblies.slice(1).forEach((assembly, level) => {
      assemblies[level].lattice.cells.forEach((halves, axis) => {
        if (assembly.lattice.cells[axis] < halves)
          this.steps.push({ axis, halves, matrix: workspace.reals(cellMatrix.length) });
      });
      this.steps[this.steps.length - 1].assembly = assembly;
    });

    anchors.forEach(({ node }, index) => {
      const cell = node.map((place, axis) =>
        Math.min(Math.floor(place / this.block[axis]), first[axis] - 1),
      );
      const shares = cornersOf(cells.length).map((corner) =>
        product(
          corner.map((end, axis) => 1 - Math.abs(node[axis] / this.block[axis] - cell[axis] - end)),
        ),
      );
      const key = numberOf(first, cell);
      this.anchors.set(key, [...(this.anchors.get(key) ?? []), { index, shares }]);
    });
  }

  /** After the fine level has been updated. */
  update(): void {
    const { cells } = this.assemblies[this.assemblies.length - 1].lattice;
    for (const assembly of this.assemblies) assembly.begin();
    for (let cell = 0; cell < product(cells); cell++)
      this.matrixOf(this.steps.length, placeOf(cells, cell));
    for (const assembly of this.assemblies) assembly.finish();
  }

  private addHalf(whole: Matrix, half: Matrix, axis: number, side: number): void {
    const { address, array } = this.across[axis];
    this.workspace.kernels.addHalf(whole.address, half.address, address, array.length, side);
  }

  private matrixOf(depth: number, cell: Vector): Matrix {
    if (depth === 0) return this.firstMatrixOf(cell);
    const { axis, halves, matrix, assembly } = this.steps[depth - 1];
    matrix.array.fill(0);
    for (let side = 0; side < 2 && 2 * cell[axis] + side < halves; side++)
      this.addHalf(
        matrix,
        this.matrixOf(depth - 1, cell.with(axis, 2 * cell[axis] + side)),
        axis,
        side,
      );
    assembly?.add(cell, matrix);
    return matrix;
  }

  /** Fine cells differ only in scale, so this is a sum of tabulated matrices. */
  private firstMatrixOf(cell: Vector): Matrix {
    const { lattice, scales, anchors } = this.fine.operator;
    const [matrix, weights, fineScales] = [this.firstMatrix.array, this.scales.array, scales.array];
    const start =
      lattice.origin +
      inner(
        cell.map((place, axis) => place * this.block[axis]),
        lattice.strides,
      );
    for (let child = 0; child < weights.length; child++)
      weights[child] = fineScales[start + this.children[child]];
    this.workspace.kernels.combine(
      this.firstMatrix.address,
      this.tables,
      this.scales.address,
      weights.length,
      8 * matrix.length,
    );

    const [assembly] = this.assemblies;
    for (const { index, shares } of this.anchors.get(numberOf(assembly.lattice.cells, cell)) ??
      []) {
      const dof = (corner: number): number =>
        lattice.components * corner + anchors[index].component;
      const [order, stiffness] = [
        lattice.components * shares.length,
        this.fine.anchorStiffness[index],
      ];
      for (let a = 0; a < shares.length; a++)
        for (let b = 0; b < shares.length && shares[a] > 0; b++)
          matrix[dof(a) * order + dof(b)] += stiffness * shares[a] * shares[b];
    }
    assembly.add(cell, this.firstMatrix);
    return this.firstMatrix;
  }
}
