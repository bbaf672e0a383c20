// Built with the kernels by `lu.ts`, since the library does not export its solvers.
import { Constraints } from '../src/fem/assembly/constraints.ts';
import { Equations, type Model } from '../src/fem/assembly/equations.ts';
import { together } from '../src/fem/assembly/form.ts';
import { newton } from '../src/fem/solve/newton.ts';
import { overCells } from '../src/fem/elements/quadrature.ts';
import { taylorHood } from '../src/fem/elements/space.ts';
import { Unknowns } from '../src/fem/assembly/unknowns.ts';
import type { CellMatrices } from '../src/linalg/cell-matrices.ts';
import { Workspace } from '../src/linalg/workspace.ts';
import { quadMesh, spaced } from '../src/mesh/quads.ts';
import { triangulate } from '../src/mesh/triangulate.ts';
import { inertia, stokesByStress } from '../src/physics/navier-stokes.ts';

export interface Trial {
  /** Row, column and value of each cell's entries, counted from 1. */
  triplets: Float64Array;
  unknowns: number;
  /** Solves A x = A 1, from nothing but the cells' matrices. */
  run(): { ordering: number; solving: number; error: number };
}

function tripletsOf({ cellStart, cellDofs, values, cellCount }: CellMatrices): Float64Array {
  const triplets = new Float64Array(3 * values.array.length);
  for (let cell = 0, entry = 0; cell < cellCount; cell++) {
    const unknowns = cellDofs.array.subarray(cellStart.array[cell], cellStart.array[cell + 1]);
    for (const column of unknowns)
      for (const row of unknowns)
        triplets.set([row + 1, column + 1, values.array[entry]], 3 * entry++);
  }
  return triplets;
}

/** Newton's matrix of the lid-driven cavity at Re = 100, in Taylor-Hood elements. */
export function cavity(shape: 'quadrilaterals' | 'triangles', count: number): Trial {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const mesh =
    shape === 'triangles'
      ? triangulate([{ corners, sides: 'wall' }], 1 / count)
      : quadMesh({ x: spaced(0, 1, count), y: spaced(0, 1, count) });
  const unknowns = new Unknowns(taylorHood(mesh));
  const flow = unknowns.fields;
  const law = together(inertia(flow, { density: 100 }), stokesByStress(flow));
  const constraints = new Constraints(unknowns)
    .prescribe(flow.u, ['wall'], ([x, y]) => (y > 1 - 1e-9 ? 4 * x * (1 - x) : 0))
    .prescribe(flow.v, ['wall'])
    .prescribe(flow.p, [0]);
  const model: Model = {
    unknowns,
    constraints,
    form: [{ over: overCells(mesh), law }],
    kind: 'unsymmetric',
  };
  const state = new Float64Array(unknowns.count);
  const workspace = new Workspace();
  const described = workspace.briefly(() => {
    const equations = new Equations(workspace, model);
    newton(equations, state);
    equations.linearize(state);
    return {
      triplets: tripletsOf(equations.solver.matrices),
      unknowns: equations.freeCount,
    };
  });

  function run(): ReturnType<Trial['run']> {
    const began = performance.now();
    const equations = new Equations(workspace, model);
    const { solver, freeCount } = equations;
    const ordering = (performance.now() - began) / 1000;
    equations.linearize(state);
    const [load, solution] = [new Float64Array(freeCount), new Float64Array(freeCount)];
    solver.matrices.subtractProduct(load, new Float64Array(freeCount).fill(-1), false);
    const assembled = performance.now();
    solver.factor();
    solver.solve(load, solution);
    const solving = (performance.now() - assembled) / 1000;
    return {
      ordering,
      solving,
      error: solution.reduce((most, x) => Math.max(most, Math.abs(x - 1)), 0),
    };
  }
  return { ...described, run: () => workspace.briefly(run) };
}
