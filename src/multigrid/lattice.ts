import { cornersOf, type Vector } from '../mesh/grid.ts';

/**
 * Where the kernels keep the dofs of a grid: one component after another, each between margins
 * of zeros, with rows padded to fours. So any neighbour of any node can be read without a test.
 */
export class Lattice {
  /** To the next node along each axis; zero along the z of a plane. */
  readonly strides: Vector;
  /** Where the first node lies, and how far it is to the next component. */
  readonly origin: number;
  readonly span: number;
  /** From the first node to the end of its component's rows, and to the end of those where cells begin. */
  readonly nodeExtent: number;
  readonly cellExtent: number;
  readonly length: number;

  constructor(
    readonly cells: Vector,
    readonly components: number,
  ) {
    const [columns, rows, layers = 0] = cells;
    const row = 4 * Math.ceil((columns + 1) / 4);
    const sheet = row * (rows + 1);
    this.strides = [1, row, layers && sheet];
    this.origin = this.strides[2] + row + 8;
    this.nodeExtent = sheet * (layers + 1);
    this.cellExtent = layers ? sheet * layers - row : row * rows;
    this.span = this.nodeExtent + this.origin;
    this.length = this.origin + components * this.span;
  }

  offsetOf([x, y, z = 0]: Vector): number {
    return x + y * this.strides[1] + z * this.strides[2];
  }

  get cornerOffsets(): number[] {
    return cornersOf(this.cells.length).map((corner) => this.offsetOf(corner));
  }

  /** Visits each row of nodes, or of cells, with the number and the place of its first. */
  forEachRow(ofNodes: boolean, visit: (first: number, place: number, count: number) => void): void {
    const [columns, rows, layers = 1] = this.cells.map((count) => count + Number(ofNodes));
    for (let z = 0; z < layers; z++) {
      for (let y = 0; y < rows; y++)
        visit(
          (z * rows + y) * columns,
          this.origin + y * this.strides[1] + z * this.strides[2],
          columns,
        );
    }
  }

  /** From dofs that are numbered node by node. */
  scatter(values: Float64Array, target: Float32Array | Float64Array): void {
    const { components, span } = this;
    this.forEachRow(true, (first, place, count) => {
      for (let k = 0; k < components; k++)
        for (let x = 0; x < count; x++)
          target[place + k * span + x] = values[components * (first + x) + k];
    });
  }

  gather(source: Float32Array | Float64Array, values: Float64Array): void {
    const { components, span } = this;
    this.forEachRow(true, (first, place, count) => {
      for (let k = 0; k < components; k++)
        for (let x = 0; x < count; x++)
          values[components * (first + x) + k] = source[place + k * span + x];
    });
  }
}

/** The starts and lengths of at most so many pieces of a range. Each begins at a multiple of the unit. */
export function slabs(length: number, count: number, unit: number): [number, number][] {
  const size = unit * Math.ceil(length / count / unit);
  return Array.from({ length: Math.ceil(length / size) }, (_, k) => [
    k * size,
    Math.min(size, length - k * size),
  ]);
}
