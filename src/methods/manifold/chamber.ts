// Empty space in edge elements: a block, wrapped in absorbing layers and closed by a conductor.
import { freeCells } from '../../fem/assembly/free-cells.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellSize, numberOf, placeOf, product, type Grid, type Vector } from '../../mesh/grid.ts';
import { plus } from '../../mesh/vectors.ts';
import {
  absorbingSpans,
  edgeFunctions,
  edgeMatrix,
  EDGES,
  plainSpan,
  type Span,
} from '../../physics/maxwell.ts';
import { locate } from './block.ts';

/** What closes the block along an axis. A magnetic wall is the equation's natural condition. */
export type Wall = 'absorbing' | 'electric' | 'magnetic';

/** The field at a point is Σ shapes[e] × the unknown of the edge e, along that edge's axis. */
export interface Antenna {
  cell: number;
  shapes: Vector;
}

/** An edge has two unknowns in a row, its real and its imaginary part, by the convention of `fem/assembly/complex.ts`. */
export class Chamber {
  readonly solver: DirectSolver;
  readonly dofCount: number;
  /** For each cell and each of its edges: the real unknown, or −1 on a conductor. */
  private readonly unknowns: Int32Array;
  /** The same, as a row of the cell's matrix. Each has two entries. */
  private readonly rows: Int32Array;
  private readonly empty: Float64Array;
  private readonly counts: Vector;
  private readonly layers: Vector;
  private readonly mass: Float64Array;

  constructor(
    workspace: Workspace,
    private readonly block: Grid,
    wavenumber: number,
    walls = Array<Wall>(3).fill('absorbing'),
  ) {
    const plain = cellSize(block).map(plainSpan);
    const spans = walls.map((wall, axis) => {
      const layer = wall === 'absorbing' ? absorbingSpans(wavenumber) : [];
      return [...layer.toReversed(), ...Array<Span>(block.cells[axis]).fill(plain[axis]), ...layer];
    });
    const counts = (this.counts = spans.map(({ length }) => length));
    this.layers = counts.map((count, axis) => (count - block.cells[axis]) / 2);
    this.mass = edgeMatrix(plain, 0, 1)[0];
    const cells = Array.from({ length: product(counts) }, (_, cell) => placeOf(counts, cell));

    const nodes = plus(counts, [1, 1, 1]);
    const free = new Int32Array(6 * product(nodes)).fill(-1);
    const cellDofs = new Int32Array(24 * cells.length);
    let count = 0;
    cells.forEach((place, cell) =>
      EDGES.forEach(({ axis, corner }, edge) => {
        const start = plus(place, corner);
        const real = 6 * numberOf(nodes, start) + 2 * axis;
        const onConductor = start.some(
          (index, other) =>
            other !== axis && walls[other] !== 'magnetic' && index % counts[other] === 0,
        );
        if (!onConductor && free[real] < 0) free.set([count++, count++], real);
        cellDofs.set([real, real + 1], 24 * cell + 2 * edge);
      }),
    );
    const cellStart = new Int32Array(cells.length + 1).map((_, cell) => 24 * cell);
    const centres = [0, 1, 2].map((axis) => Float64Array.from(cells, (place) => place[axis]));
    const [connectivity, rows] = freeCells({ cellStart, cellDofs }, { count, free }, centres);
    this.solver = new DirectSolver(workspace, connectivity, 'indefinite');
    this.unknowns = cellDofs.filter((_, k) => k % 2 === 0).map((real) => free[real]);
    [this.dofCount, this.rows] = [count, rows];

    const inside = edgeMatrix(plain, 1, -(wavenumber ** 2));
    cells.forEach((place, cell) => {
      const own = place.map((index, axis) => spans[axis][index]);
      const stretched = own.some((span, axis) => span !== plain[axis]);
      const [real, imaginary] = stretched ? edgeMatrix(own, 1, -(wavenumber ** 2)) : inside;
      this.add(cell, 1, real, imaginary);
    });
    this.empty = this.solver.matrices.values.array.slice();
  }

  /** Takes out whatever has been added. */
  clear(): void {
    this.solver.matrices.values.array.set(this.empty);
  }

  /** Adds a multiple of a complex matrix to a cell's. */
  add(cell: number, scale: number, real: Float64Array, imaginary: Float64Array): void {
    const { cellStart, valueStart, values } = this.solver.matrices;
    const [entries, first] = [values.array, valueStart.array[cell]];
    const size = cellStart.array[cell + 1] - cellStart.array[cell];
    for (let j = 0; j < 12; j++) {
      const column = this.rows[24 * cell + 2 * j];
      for (let i = 0; column >= 0 && i < 12; i++) {
        const row = this.rows[24 * cell + 2 * i];
        if (row < 0) continue;
        const at = first + column * size + row;
        entries[at] += scale * real[12 * j + i];
        entries[at + size + 1] -= scale * real[12 * j + i];
        entries[at + 1] -= scale * imaginary[12 * j + i];
        entries[at + size] -= scale * imaginary[12 * j + i];
      }
    }
  }

  antennaAt(point: Vector): Antenna {
    const { cell, within } = locate(this.block, point);
    return {
      cell: numberOf(this.counts, plus(cell, this.layers)),
      shapes: edgeFunctions(cellSize(this.block), within),
    };
  }

  /** The real and the imaginary part of the field there. */
  receive({ cell, shapes }: Antenna, state: Float64Array): Vector[] {
    const parts = [0, 1].map(() => [0, 0, 0]);
    EDGES.forEach(({ axis }, edge) => {
      const real = this.unknowns[12 * cell + edge];
      if (real < 0) return;
      parts[0][axis] += shapes[edge] * state[real];
      parts[1][axis] += shapes[edge] * state[real + 1];
    });
    return parts;
  }

  /** Adds the term w·current at that point to a right side. */
  send({ cell, shapes }: Antenna, current: Vector[], rightSide: Float64Array): void {
    EDGES.forEach(({ axis }, edge) => {
      const real = this.unknowns[12 * cell + edge];
      if (real < 0) return;
      rightSide[real] += shapes[edge] * current[0][axis];
      rightSide[real + 1] -= shapes[edge] * current[1][axis];
    });
  }

  /** M state, where stateᵀ M state = ∫ |E|² over the block. */
  weighted(state: Float64Array): Float64Array {
    const { block, unknowns, mass } = this;
    const product = new Float64Array(state.length);
    for (let index = 0; index < block.cells[0] * block.cells[1] * block.cells[2]; index++) {
      const first = 12 * numberOf(this.counts, plus(placeOf(block.cells, index), this.layers));
      for (let k = 0; k < 144; k++) {
        const [row, column] = [unknowns[first + (k % 12)], unknowns[first + Math.floor(k / 12)]];
        if (row < 0 || column < 0) continue;
        product[row] += mass[k] * state[column];
        product[row + 1] += mass[k] * state[column + 1];
      }
    }
    return product;
  }
}
