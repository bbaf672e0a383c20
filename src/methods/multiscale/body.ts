// K = Σ gₑ k and M = Σ ξₑ m on a grid, where k is that of any tensor.
import { once } from '../../core/memo.ts';
import { dot } from '../../core/numbers.ts';
import { integrateMatrix } from '../../fem/elements/box-element.ts';
import { lawMatrix } from '../../fem/elements/strains.ts';
import { CellMatrices } from '../../linalg/cell-matrices.ts';
import { Cholesky } from '../../linalg/cholesky.ts';
import { zeroRows } from '../../linalg/dense-lu.ts';
import { addScaled } from '../../linalg/dense.ts';
import { analyse } from '../../linalg/fronts.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellSize, gridConnectivity, type Grid } from '../../mesh/grid.ts';
import { elasticStrains } from '../../physics/anisotropy.ts';
import { constantsOf, type Dynamics, type Scheme, type Term } from './stepping.ts';

/** What both scales make of the body. */
export interface Makeup {
  /** Of each cell: its share of the material's stiffness, and of its mass. */
  stiffness: Float64Array;
  mass: Float64Array;
  /** Of the material. */
  tensor: Float64Array;
  density: number;
}

export interface VibratingBody extends Dynamics {
  solver: Cholesky;
  /** Factors M₁, which then serves every step, forwards and backwards. */
  build(makeup: Makeup): void;
  /**
   * The derivatives Σ λᵀ (M′ s + K′ p) by all of the makeup that was built, from at most so many terms. For the tensor,
   * Σ gₑ λₑ pₑᵀ is summed over the steps and the cells first, so the periodic cell's cost does not multiply theirs.
   */
  derivatives(makeup: Makeup, terms: Iterable<Term>, count: number): Makeup;
}

export function vibratingBody(
  workspace: Workspace,
  grid: Grid,
  thickness: number,
  fixed: Uint8Array,
  scheme: Scheme,
): VibratingBody {
  const sides = cellSize(grid);
  const { length } = sides;
  const analysis = analyse(gridConnectivity(grid), length);
  const { cellDofs, cellStart, dofCount } = analysis;
  const [steps, masses, stiffnesses] = [0, 1, 2].map(() => CellMatrices.blank(workspace, analysis));
  const solver = new Cholesky(workspace, analysis, steps, { fixed });
  // Only a load that starts with a jump needs it.
  const massSolver = once(() => new Cholesky(workspace, analysis, masses, { fixed }));
  let massIsFactored = false;
  // A cell's matrix for a unit density, and for each entry of the tensor together with its mirror image.
  const unitMass = integrateMatrix(sides, length, ({ value }, i, j) =>
    (i - j) % length === 0
      ? thickness * value[Math.floor(i / length)] * value[Math.floor(j / length)]
      : 0,
  );
  const strains = elasticStrains(length);
  const order = strains.terms.length;
  const unitStiffnesses = zeroRows(order ** 2).map((tensor, entry) => {
    for (const place of [entry, (entry % order) * order + Math.floor(entry / order)])
      tensor[place] += thickness / 2;
    return lawMatrix(sides, strains, tensor);
  });
  const cellStiffness = new Float64Array(unitMass.length);

  function build({ stiffness, mass, tensor, density }: Makeup): void {
    cellStiffness.fill(0);
    unitStiffnesses.forEach((matrix, entry) => addScaled(cellStiffness, tensor[entry], matrix));
    const [ofMass, ofStiffness] = constantsOf(scheme).M1;
    const [M1, M, K] = [steps, masses, stiffnesses].map(({ values }) => values.array);
    for (let cell = 0, at = 0; cell < mass.length; cell++) {
      for (let entry = 0; entry < unitMass.length; entry++, at++) {
        M[at] = density * mass[cell] * unitMass[entry];
        K[at] = stiffness[cell] * cellStiffness[entry];
        M1[at] = ofMass * M[at] + ofStiffness * K[at];
      }
    }
    solver.factor();
    massIsFactored = false;
  }

  function derivatives(makeup: Makeup, terms: Iterable<Term>, count: number): Makeup {
    const [stiffness, mass] = [0, 1].map(() => new Float64Array(makeup.mass.length));
    // Each unknown's steps lie side by side, in an even number.
    const [lambdas, ps] = [0, 1].map(() => zeroRows(dofCount, count + (count % 2)));
    let t = 0;
    for (const { lambda, s, p } of terms) {
      masses.addProducts(mass, 1, lambda, s);
      for (let i = 0; i < dofCount; i++) {
        lambdas[i][t] = lambda[i];
        ps[i][t] = p[i];
      }
      t++;
    }

    const size = cellStart[1];
    const [own, outer] = [0, 1].map(() => new Float64Array(size * size));
    for (let cell = 0; cell < mass.length; cell++) {
      for (let entry = 0; entry < own.length; entry++) {
        const i = cellDofs[size * cell + Math.floor(entry / size)];
        const j = cellDofs[size * cell + (entry % size)];
        own[entry] = dot(lambdas[i], ps[j]);
        outer[entry] += makeup.stiffness[cell] * own[entry];
      }
      stiffness[cell] = dot(cellStiffness, own);
    }
    // M is linear in both of its factors, and neither is zero.
    return {
      stiffness,
      mass: mass.map((sum, cell) => sum / makeup.mass[cell]),
      tensor: Float64Array.from(unitStiffnesses, (matrix) => dot(matrix, outer)),
      density: mass.reduce((total, sum) => total + sum) / makeup.density,
    };
  }

  return {
    solver,
    build,
    derivatives,
    subtractMass: (target, vector) => masses.subtractProduct(target, vector, false),
    subtractStiffness: (target, vector) => stiffnesses.subtractProduct(target, vector, false),
    solve(side) {
      solver.solve(side, side);
      return side;
    },
    solveMass(side) {
      if (!massIsFactored) massSolver().factor();
      massIsFactored = true;
      massSolver().solve(side, side);
      return side;
    },
  };
}
