// What the methods with large displacements share: their solid, and the load path that the page shows.
import { dot } from '../core/numbers.ts';
import {
  addForceProducts,
  forEachForce,
  linearized,
  type ScaledKernel,
  type Solid,
  type Spring,
} from '../fem/assembly/solid.ts';
import { quadTable, type CellTable } from '../fem/elements/cell-table.ts';
import { Equilibrium } from '../fem/solve/equilibrium.ts';
import { followLoad } from '../fem/solve/load-stepping.ts';
import type { NewtonSettings } from '../fem/solve/newton.ts';
import type { MatrixKind } from '../linalg/direct-solver.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { cellCorners, cellShape, gridConnectivity, nodeShape, type Grid } from '../mesh/grid.ts';
import { plotField } from '../views/plot.ts';
import { interleave } from './structure-fields.ts';
import type { Body } from './structure.ts';

export function gridTable(grid: Grid): CellTable {
  return quadTable(cellCorners(grid));
}

/** Each entry of a diagonal, as a spring of its own. */
export function groundSprings(diagonal: Float64Array): Spring[] {
  return [...diagonal.keys()]
    .filter((unknown) => diagonal[unknown] > 0)
    .map((unknown) => ({ unknowns: [unknown], weights: [1], stiffness: diagonal[unknown] }));
}

export function gridSolid(
  { domain, material }: Pick<Body, 'domain'> & { material: { young: number } },
  fixed: Uint8Array,
  springs: Spring[],
  terms: ScaledKernel[],
  kind: MatrixKind = 'indefinite',
): Solid {
  // Displacements may be as large as the domain, and are rounded in their sixteenth digit.
  const noise = 1e-14 * material.young * domain.thickness * Math.max(...domain.size);
  return { mesh: gridConnectivity(domain), components: 2, fixed, springs, terms, kind, noise };
}

/**
 * A solid's stiffness at rest, for its small vibrations, at the scales that its terms have. A second term fills
 * what the first leaves. It has a solver of its own, which is made when it is first factored.
 */
export function restingSystem(workspace: Workspace, solid: Solid): LinearSystem {
  const kernels = solid.terms.map(({ kernel }) => linearized(kernel, 4 * solid.components));
  let known: Equilibrium | undefined;
  const body = (): Equilibrium => (known ??= new Equilibrium(workspace, solid));
  return {
    name: 'direct',
    cellCount: solid.terms[0].scales.length,
    factor: () => body().factor(new Float64Array(solid.fixed.length)),
    solve: (load, solution) => solution.set(body().respond(load)),
    addProducts: (sums, weight, left, right) =>
      kernels.forEach((kernel, k) =>
        addForceProducts(sums, k === 0 ? weight : -weight, solid, kernel, left, right),
      ),
  };
}

export function displacementField(grid: Grid, ...states: Float64Array[]): Field {
  const { length } = grid.cells;
  return { shape: [...nodeShape(grid), length * states.length], data: interleave(states, length) };
}

/** Von Mises's measure of each cell's mean Cauchy stress, which is Σₐ fₐ ⊗ xₐ over its present volume. */
export function stressField(
  { domain, material }: Body,
  solid: Solid,
  state: Float64Array,
  cells = [cellCorners(domain)],
): Field {
  const shapes = cells.map((corners) => corners.flat());
  const areaOf = (x: ArrayLike<number>): number =>
    ((x[4] - x[0]) * (x[7] - x[3]) - (x[5] - x[1]) * (x[6] - x[2])) / 2;
  const [{ kernel, scales }] = solid.terms;
  const data = new Float64Array(scales.length);
  const x = new Float64Array(8);
  forEachForce(solid, kernel, state, (cell, force, displacement) => {
    const corners = shapes[cell] ?? shapes[0];
    for (let a = 0; a < 8; a++) x[a] = corners[a] + displacement[a];
    const moment = (i: number, j: number): number =>
      force[i] * x[j] + force[i + 2] * x[j + 2] + force[i + 4] * x[j + 4] + force[i + 6] * x[j + 6];
    const [xx, yy, xy] = [moment(0, 0), moment(1, 1), (moment(0, 1) + moment(1, 0)) / 2];
    const zz = material.plane === 'strain' ? material.poisson * (xx + yy) : 0;
    const square = ((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * xy ** 2;
    data[cell] =
      (scales[cell] * Math.sqrt(square)) /
      (domain.thickness * Math.max(areaOf(x), areaOf(corners) / 4));
  });
  return { shape: cellShape(domain), data };
}

export interface LoadPath {
  /** Under 1/n, 2/n, … of the load. */
  states: Float64Array[];
  /** What linear theory makes of the whole load. */
  linear: Float64Array;
}

/** It has a solver of its own, so that looking at a run does not change it. */
export function traceLoadPath(
  workspace: Workspace,
  solid: Solid,
  load: Float64Array,
  settings?: NewtonSettings,
  steps = 8,
): LoadPath {
  return workspace.briefly(() => {
    const body = new Equilibrium(workspace, solid);
    body.factor(new Float64Array(load.length));
    const linear = body.respond(load);
    return { linear, states: followLoad(body, load, steps, settings) };
  });
}

/** The force against the travel lᵀu, and the same by linear theory. */
export function pathPlot({ states, linear }: LoadPath, force: number, probe: Float64Array): Field {
  const travels = [0, ...states.map((state) => dot(probe, state))];
  const shares = travels.map((_, step) => step / states.length);
  return plotField(
    shares.map((share, step) => [travels[step], share * force]),
    shares.map((share) => [share * dot(probe, linear), share * force]),
  );
}
