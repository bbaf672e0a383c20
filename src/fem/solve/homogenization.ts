// The one tensor that stands for a periodic cell of any linear law, in 2D and 3D.
import { dot } from '../../core/numbers.ts';
import type { Operation } from '../../core/operation.ts';
import { numberDofs, type Connectivity } from '../../linalg/connectivity.ts';
import { zeroRows } from '../../linalg/dense-lu.ts';
import { addScaled, multiply } from '../../linalg/dense.ts';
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

export interface PeriodicCell {
  system: LinearSystem;
  /** From each cell's scale to the effective tensor. */
  homogenize: Operation;
  /** The field on the grid's nodes under a mean strain, as last homogenized. Its uniform part is zero at the centre. */
  respond(mean: number[]): Float64Array;
}

/**
 * Under each unit strain the cell takes the field w = uniform + χ, whose periodic part solves K χ = −K uniform.
 * Then Aᵢⱼ = Σₑ sₑ wᵢᵀ kₑ wⱼ / |Y|. That is stationary in χ, so its derivative by a scale sₑ is that cell's own term.
 */
export function periodicCell(workspace: Workspace, composite: Composite): PeriodicCell {
  const { grid, strains, phases, phaseOf } = composite;
  const { components } = strains;
  const mesh = torusOf(grid);
  const ofPhases = phases.map((tensor) => lawMatrix(cellSize(grid), strains, tensor));
  const matrices = Array.from({ length: mesh.nodeCount }, (_, e) => ofPhases[phaseOf?.[e] ?? 0]);
  const uniform = strains.terms.map((_, strain) =>
    Float64Array.from(cellCorners(grid).flatMap((at) => uniformField(strains, strain, at))),
  );
  const [count, size, volume] = [uniform.length, uniform[0].length, product(grid.size)];
  const { cellDofs } = numberDofs(mesh, components);
  // χ is known but for a constant, so one node is held.
  const fixed = new Uint8Array(components * mesh.nodeCount).fill(1, 0, components);
  const system = uniform.every((_, i) => phases[0][i * (count + 1)] > 0)
    ? cellSystem(workspace, mesh, components, matrices, { fixed })
    : saddleSystem(workspace, mesh, components, matrices, fixed);
  const fluctuations = uniform.map(() => new Float64Array(fixed.length));
  const [force, ...fields] = zeroRows(count + 1, size);
  /** wᵢᵀ kₑ wⱼ / |Y| of each cell. */
  const terms = zeroRows(mesh.nodeCount, count * count);

  function loadOf(strain: number, scales: Float64Array): Float64Array {
    const load = new Float64Array(fixed.length);
    for (let e = 0, k = 0; e < scales.length; e++) {
      if (e === 0 || matrices[e] !== matrices[e - 1]) multiply(matrices[e], uniform[strain], force);
      for (let a = 0; a < size; a++) load[cellDofs[k++]] -= scales[e] * force[a];
    }
    return load;
  }

  const homogenize: Operation = (scales) => {
    system.factor(scales);
    fluctuations.forEach((own, strain) => system.solve(loadOf(strain, scales), own));
    const value = new Float64Array(count * count);
    terms.forEach((own, e) => {
      for (let i = 0; i < count; i++) {
        for (let a = 0; a < size; a++)
          fields[i][a] = uniform[i][a] + fluctuations[i][cellDofs[size * e + a]];
        multiply(matrices[e], fields[i], force);
        for (let j = 0; j <= i; j++)
          own[i * count + j] = own[j * count + i] = dot(force, fields[j]) / volume;
      }
      addScaled(value, scales[e], own);
    });
    return { value, pullback: (byTensor) => scales.map((_, e) => dot(byTensor, terms[e])) };
  };

  function respond(mean: number[]): Float64Array {
    const images = wrapped(grid);
    const field = new Float64Array(components * images.length);
    images.forEach((image, node) => {
      const place = nodePosition(grid, node).map((value, axis) => value - grid.size[axis] / 2);
      mean.forEach((amount, strain) =>
        uniformField(strains, strain, place).forEach((part, k) => {
          field[components * node + k] +=
            amount * (part + fluctuations[strain][components * image + k]);
        }),
      );
    });
    return field;
  }
  return { system, homogenize, respond };
}
