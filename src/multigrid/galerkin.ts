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

/** whole += Pᵀ half P, where the half's inner end moves as the mean of the whole's two ends. */
function addHalf(whole: Float64Array, half: Float64Array, entries: Int32Array, side: number): void {
  const flip = 3 * side;
  for (let k = 0; k < entries.length; k += 4) {
    const outer = entries[k + flip];
    const across = entries[k + (1 ^ flip)];
    const back = entries[k + (2 ^ flip)];
    const inside = entries[k + (3 ^ flip)];
    const shared = half[inside] / 4;
    whole[outer] += half[outer] + (half[across] + half[back]) / 2 + shared;
    whole[across] += half[across] / 2 + shared;
    whole[back] += half[back] / 2 + shared;
    whole[inside] += shared;
  }
}

/** A grid on the way, with its cells halved along one more axis. */
interface Step {
  axis: number;
  /** Of the grid before it, along that axis. */
  halves: number;
  matrix: Float64Array;
  /** Where the step completes a grid of the hierarchy. */
  assembly?: Assembly;
}

export class Galerkin {
  private readonly across: Int32Array[];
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
    this.across = cells.map((_, axis) => entriesAcross(axis, cells.length, components));
    this.block = cells.map((count, axis) => (first[axis] < count ? 2 : 1));
    const places = Array.from({ length: product(this.block) }, (_, child) =>
      placeOf(this.block, child),
    );
    const lift = (matrix: Float64Array, side: number, axis: number): Float64Array => {
      if (this.block[axis] === 1) return matrix;
      const whole = new Float64Array(matrix.length);
      addHalf(whole, matrix, this.across[axis], side);
      return whole;
    };
    this.children = places.map((place) => lattice.offsetOf(place));
    this.tables = workspace.reals(
      places.flatMap((place) => [...place.reduce(lift, cellMatrix)]),
    ).address;
    this.scales = workspace.reals(places.length);
    this.firstMatrix = workspace.reals(cellMatrix.length);

    assemblies.slice(1).forEach((assembly, level) => {
      assemblies[level].lattice.cells.forEach((halves, axis) => {
        if (assembly.lattice.cells[axis] < halves)
          this.steps.push({ axis, halves, matrix: new Float64Array(cellMatrix.length) });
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

  private matrixOf(depth: number, cell: Vector): Float64Array {
    if (depth === 0) return this.firstMatrixOf(cell);
    const { axis, halves, matrix, assembly } = this.steps[depth - 1];
    matrix.fill(0);
    for (let side = 0; side < 2 && 2 * cell[axis] + side < halves; side++)
      addHalf(
        matrix,
        this.matrixOf(depth - 1, cell.with(axis, 2 * cell[axis] + side)),
        this.across[axis],
        side,
      );
    assembly?.add(cell, matrix);
    return matrix;
  }

  /** Fine cells differ only in scale, so this is a sum of tabulated matrices. */
  private firstMatrixOf(cell: Vector): Float64Array {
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
      const unknown = (corner: number): number =>
        lattice.components * corner + anchors[index].component;
      const [order, stiffness] = [
        lattice.components * shares.length,
        this.fine.anchorStiffness[index],
      ];
      for (let a = 0; a < shares.length; a++)
        for (let b = 0; b < shares.length && shares[a] > 0; b++)
          matrix[unknown(a) * order + unknown(b)] += stiffness * shares[a] * shares[b];
    }
    assembly.add(cell, matrix);
    return matrix;
  }
}
