// The one tensor that stands for a periodic cell of any linear law, in 2D and 3D.
import { dot } from '../../core/numbers.ts';
import type { Evaluation } from '../../core/operation.ts';
import { numberDofs, type Connectivity } from '../../linalg/connectivity.ts';
import { multiply } from '../../linalg/dense.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import {
  cellCorners,
  cellSize,
  gridConnectivity,
  nodePosition,
  nodesAlong,
  numberOf,
  placesAmong,
  product,
  type Grid,
} from '../../mesh/grid.ts';
import { lawMatrix, uniformField, type Strains } from '../elements/strains.ts';
import { cellSystem, saddleSystem } from './cell-system.ts';

export interface Composite {
  /** With two cells or more each way. */
  grid: Grid;
  strains: Strains;
  /** The tensor of each phase, and the phase in each cell unless there is one. */
  phases: Float64Array[];
  phaseOf?: ArrayLike<number>;
}

/** For each node of the grid, that of the torus: a node on a far side is the one opposite. */
function wrapped({ cells }: Grid): number[] {
  const wrap = (index: number, axis: number): number => index % cells[axis];
  return placesAmong(nodesAlong({ cells })).map((place) => numberOf(cells, place.map(wrap)));
}

let latest: { key: string; mesh: Connectivity } | undefined;

/** The latest is kept, and with it its symbolic analysis. */
function torusOf(grid: Grid): Connectivity {
  const key = grid.cells.join('x');
  if (latest?.key === key) return latest.mesh;
  const [open, images] = [gridConnectivity(grid), wrapped(grid)];
  const cellNodes = open.cellNodes.map((node) => images[node]);
  latest = { key, mesh: { ...open, nodeCount: product(grid.cells), cellNodes } };
  return latest.mesh;
}

/**
 * Under each unit strain the cell takes the field w = uniform + χ, whose periodic part solves K χ = −K uniform.
 * Then Aᵢⱼ = Σₑ sₑ wᵢᵀ kₑ wⱼ / |Y|. That is stationary in χ, so its derivative by a scale sₑ is that cell's own term.
 */
export class PeriodicCell {
  readonly system: LinearSystem;
  private readonly matrices: Float64Array[];
  private readonly uniform: Float64Array[];
  private readonly unknowns: Int32Array;
  private readonly fluctuations: Float64Array[];
  /** wᵢᵀ kₑ wⱼ / |Y|, cell after cell. */
  private readonly terms: Float64Array;

  constructor(
    workspace: Workspace,
    private readonly composite: Composite,
  ) {
    const { grid, strains, phases, phaseOf } = composite;
    const { components, terms } = strains;
    const mesh = torusOf(grid);
    const ofPhases = phases.map((tensor) => lawMatrix(cellSize(grid), strains, tensor));
    this.matrices = Array.from({ length: mesh.nodeCount }, (_, e) => ofPhases[phaseOf?.[e] ?? 0]);
    this.uniform = terms.map((_, strain) =>
      Float64Array.from(cellCorners(grid).flatMap((at) => uniformField(strains, strain, at))),
    );
    this.unknowns = numberDofs(mesh, components).cellDofs;
    // χ is known but for a constant, so one node is held.
    const fixed = new Uint8Array(components * mesh.nodeCount).fill(1, 0, components);
    const definite = terms.every((_, i) => phases[0][i * (terms.length + 1)] > 0);
    this.system = definite
      ? cellSystem(workspace, mesh, components, this.matrices, { fixed })
      : saddleSystem(workspace, mesh, components, this.matrices, fixed);
    this.fluctuations = terms.map(() => new Float64Array(fixed.length));
    this.terms = new Float64Array(mesh.nodeCount * terms.length ** 2);
  }

  /** From each cell's scale to the effective tensor. */
  readonly homogenize = (scales: Float64Array): Evaluation<Float64Array, Float64Array> => {
    this.system.factor(scales);
    this.fluctuations.forEach((fluctuation, strain) =>
      this.system.solve(this.loadOf(strain, scales), fluctuation),
    );
    this.findTerms();
    const { terms } = this;
    const value = new Float64Array(this.uniform.length ** 2);
    const { length } = value;
    for (let e = 0; e < scales.length; e++)
      for (let k = 0; k < length; k++) value[k] += scales[e] * terms[length * e + k];
    const pullback = (derivatives: Float64Array): Float64Array =>
      scales.map((_, e) => dot(derivatives, terms.subarray(length * e, length * (e + 1))));
    return { value, pullback };
  };

  /** The field on the grid's nodes under a mean strain, as last homogenized. Its uniform part is zero at the centre. */
  respond(mean: number[]): Float64Array {
    const { grid, strains } = this.composite;
    const { components } = strains;
    const images = wrapped(grid);
    const field = new Float64Array(components * images.length);
    images.forEach((image, node) => {
      const place = nodePosition(grid, node).map((value, axis) => value - grid.size[axis] / 2);
      mean.forEach((size, strain) =>
        uniformField(strains, strain, place).forEach((part, k) => {
          field[components * node + k] +=
            size * (part + this.fluctuations[strain][components * image + k]);
        }),
      );
    });
    return field;
  }

  private loadOf(strain: number, scales: Float64Array): Float64Array {
    const { matrices, unknowns } = this;
    const uniform = this.uniform[strain];
    const load = new Float64Array(this.fluctuations[0].length);
    const force = new Float64Array(uniform.length);
    for (let e = 0, k = 0; e < scales.length; e++) {
      if (e === 0 || matrices[e] !== matrices[e - 1]) multiply(matrices[e], uniform, force);
      for (let a = 0; a < force.length; a++) load[unknowns[k++]] -= scales[e] * force[a];
    }
    return load;
  }

  private findTerms(): void {
    const { matrices, unknowns, uniform, fluctuations, terms } = this;
    const [count, size] = [uniform.length, uniform[0].length];
    const volume = product(this.composite.grid.size);
    const fields = uniform.map(() => new Float64Array(size));
    const force = new Float64Array(size);
    for (let e = 0; e < matrices.length; e++) {
      const first = count * count * e;
      for (let i = 0; i < count; i++) {
        for (let a = 0; a < size; a++)
          fields[i][a] = uniform[i][a] + fluctuations[i][unknowns[size * e + a]];
        multiply(matrices[e], fields[i], force);
        for (let j = 0; j <= i; j++)
          terms[first + i * count + j] = terms[first + j * count + i] =
            dot(force, fields[j]) / volume;
      }
    }
  }
}
