import type { KernelName } from '../linalg/kernels.ts';
import type { Restraints } from '../linalg/tree.ts';
import type { Block, Workspace } from '../linalg/workspace.ts';
import { cornersOf, nodesAlong, placeOf, product, type Vector } from '../mesh/grid.ts';
import { slabs, type Lattice } from './lattice.ts';

/** Six strips of eight modes, as `kernels/modes.ts` lays them out. */
const SCRATCH_LENGTH = (6 * 8 * 784) / 8;

/** A large grid is worked in so many slabs, whatever the number of threads, so that its sums keep their order. */
const SLABS = 8;
const LEAST_SLAB = 4000;

const BLOCK_ENTRIES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
];

/** H k Hᵀ / n² for the Walsh-Hadamard transform H over n corners: a block for each symmetry. */
function modalBlocks(matrix: Float64Array, dimensions: number, components: number): number[] {
  const corners = cornersOf(dimensions);
  const order = components * corners.length;
  const signs = (symmetry: number, component: number): number[] => {
    const mode = components > 1 ? symmetry ^ (1 << component) : symmetry;
    return corners.map((corner) =>
      product(corner.map((step, axis) => ((mode >> axis) & 1 ? 2 * step - 1 : 1))),
    );
  };
  return corners.flatMap((_, symmetry) =>
    BLOCK_ENTRIES.map(([i, j]) => {
      if (j >= components) return 0;
      const [left, right] = [signs(symmetry, i), signs(symmetry, j)];
      let sum = 0;
      left.forEach((a, row) =>
        right.forEach(
          (b, column) =>
            (sum += a * b * matrix[(components * row + i) * order + components * column + j]),
        ),
      );
      // Rounding must not give a rigid motion any stiffness.
      return Math.abs(sum) < 1e-13 * matrix[0] ? 0 : sum / corners.length ** 2;
    }),
  );
}

/** A dof that is held, or has a spring to the ground. */
export interface Anchor {
  node: Vector;
  component: number;
  place: number;
  /** Infinite if it is held. */
  stiffness: number;
}

/** K = Σₑ sₑ k + springs on the finest grid, with no matrix. Held dofs stay out of it. */
export class CellOperator {
  readonly anchors: Anchor[] = [];
  readonly scales: Block<Float64Array>;
  private readonly singleScales: Block<Float32Array>;
  private readonly blocks: number;
  private readonly singleBlocks: number;
  private readonly scratch: number[];
  /** The even slabs and the odd ones. Neighbours add to the nodes between them, so they take turns. */
  private readonly turns: [number, number][][];

  /** Springs are divided by `unit`, as the cell matrix already is. */
  constructor(
    private readonly workspace: Workspace,
    readonly lattice: Lattice,
    readonly cellMatrix: Float64Array,
    { fixed, diagonal }: Restraints,
    unit: number,
  ) {
    const { components, origin, span } = lattice;
    const blocks = modalBlocks(cellMatrix, lattice.cells.length, components);
    this.blocks = workspace.reals(blocks).address;
    this.singleBlocks = workspace.singles(blocks).address;
    this.scales = workspace.reals(origin + span);
    this.singleScales = workspace.singles(origin + span);
    const { cellExtent, strides } = lattice;
    const isLarge = cellExtent / SLABS > Math.max(LEAST_SLAB, 2 * (strides[1] + strides[2]));
    const pieces = slabs(cellExtent, isLarge ? SLABS : 1, 4);
    this.turns = (isLarge ? [0, 1] : [0]).map((turn) => pieces.filter((_, k) => k % 2 === turn));
    this.scratch = this.turns[0].map(() => workspace.reserve(SCRATCH_LENGTH));
    for (let dof = 0; dof < (fixed ?? diagonal ?? []).length; dof++) {
      if (!fixed?.[dof] && !diagonal?.[dof]) continue;
      const node = placeOf(nodesAlong(lattice), Math.floor(dof / components));
      const component = dof % components;
      const stiffness = fixed?.[dof] ? Infinity : (diagonal?.[dof] ?? 0) / unit;
      this.anchors.push({
        node,
        component,
        place: origin + component * span + lattice.offsetOf(node),
        stiffness,
      });
    }
  }

  setScales(values: Float64Array): void {
    const scales = this.scales.array;
    this.lattice.forEachRow(false, (first, place, count) =>
      scales.set(values.subarray(first, first + count), place),
    );
    this.singleScales.array.set(scales);
  }

  /** target += K source, in the precision of the two. */
  multiply<Values extends Float32Array | Float64Array>(
    source: Block<Values>,
    target: Block<Values>,
  ): void {
    const [from, to] = [source.array, target.array];
    if (from.BYTES_PER_ELEMENT === 4)
      this.run('multiplySingles', 4, [source, target, this.singleScales], this.singleBlocks);
    else this.run('multiplyDoubles', 8, [source, target, this.scales], this.blocks);
    for (const { place, stiffness } of this.anchors)
      to[place] = stiffness === Infinity ? 0 : to[place] + stiffness * from[place];
  }

  /** products[e] ×= leftₑᵀ k rightₑ, where a cell lies at its first node. */
  products(
    left: Block<Float64Array>,
    right: Block<Float64Array>,
    products: Block<Float64Array>,
  ): void {
    this.run('gridProducts', 8, [left, right, products], this.blocks);
  }

  private run(
    kernel: KernelName,
    bytes: number,
    arrays: { address: number }[],
    blocks: number,
  ): void {
    const { origin, strides, span, components } = this.lattice;
    for (const turn of this.turns) {
      const calls = turn.map(([first, length], k) => [
        ...arrays.map(({ address }) => address + bytes * (origin + first)),
        ...[length, strides[1], strides[2], span].map((distance) => bytes * distance),
        components,
        blocks,
        this.scratch[k],
      ]);
      this.workspace.inParallel(kernel, calls);
    }
  }
}
