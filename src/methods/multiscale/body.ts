// K = Σ gₑ k and M = Σ ξₑ m on a grid, where k is that of any tensor.
import { zeroRows } from '../../linalg/dense-lu.ts';
import { dot } from '../../core/numbers.ts';
import { integrateMatrix } from '../../fem/elements/box-element.ts';
import { lawMatrix } from '../../fem/elements/strains.ts';
import { CellMatrices } from '../../linalg/cell-matrices.ts';
import { Cholesky } from '../../linalg/cholesky.ts';
import { analyse, type Analysis } from '../../linalg/fronts.ts';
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

export class VibratingBody implements Dynamics {
  readonly solver: Cholesky;
  private readonly analysis: Analysis;
  private readonly stepMatrices: CellMatrices;
  private readonly masses: CellMatrices;
  private readonly stiffnesses: CellMatrices;
  private massSolver?: Cholesky;
  private massIsFactored = false;
  /** A cell's matrix for a unit density, and for each entry of the tensor together with its mirror image. */
  private readonly unitMass: Float64Array;
  private readonly unitStiffnesses: Float64Array[];
  private cellStiffness: Float64Array = new Float64Array();

  constructor(
    private readonly workspace: Workspace,
    grid: Grid,
    thickness: number,
    private readonly fixed: Uint8Array,
    private readonly scheme: Scheme,
  ) {
    const sides = cellSize(grid);
    const { length } = sides;
    this.analysis = analyse(gridConnectivity(grid), length);
    [this.stepMatrices, this.masses, this.stiffnesses] = [0, 1, 2].map(() =>
      CellMatrices.blank(workspace, this.analysis),
    );
    this.solver = new Cholesky(workspace, this.analysis, this.stepMatrices, { fixed });
    this.unitMass = integrateMatrix(sides, length, ({ value }, i, j) =>
      (i - j) % length === 0
        ? thickness * value[Math.floor(i / length)] * value[Math.floor(j / length)]
        : 0,
    );
    const strains = elasticStrains(length);
    const order = strains.terms.length;
    this.unitStiffnesses = Array.from({ length: order ** 2 }, (_, entry) => {
      const tensor = new Float64Array(order ** 2);
      for (const place of [entry, (entry % order) * order + Math.floor(entry / order)])
        tensor[place] += thickness / 2;
      return lawMatrix(sides, strains, tensor);
    });
  }

  /** Factors M₁, which then serves every step, forwards and backwards. */
  build({ stiffness, mass, tensor, density }: Makeup): void {
    const { unitMass: m, unitStiffnesses } = this;
    const k = m.map((_, entry) =>
      unitStiffnesses.reduce((sum, matrix, which) => sum + tensor[which] * matrix[entry], 0),
    );
    this.cellStiffness = k;
    const [ofMass, ofStiffness] = constantsOf(this.scheme).M1;
    const [M1, M, K] = [this.stepMatrices, this.masses, this.stiffnesses].map(
      ({ values }) => values.array,
    );
    for (let cell = 0, at = 0; cell < mass.length; cell++) {
      for (let entry = 0; entry < k.length; entry++, at++) {
        M[at] = density * mass[cell] * m[entry];
        K[at] = stiffness[cell] * k[entry];
        M1[at] = ofMass * M[at] + ofStiffness * K[at];
      }
    }
    this.solver.factor();
    this.massIsFactored = false;
  }

  subtractMass(target: Float64Array, vector: Float64Array): void {
    this.masses.subtractProduct(target, vector, false);
  }

  subtractStiffness(target: Float64Array, vector: Float64Array): void {
    this.stiffnesses.subtractProduct(target, vector, false);
  }

  solve(side: Float64Array): Float64Array {
    this.solver.solve(side, side);
    return side;
  }

  /** Only a load that starts with a jump needs it. */
  solveMass(side: Float64Array): Float64Array {
    const { workspace, analysis, masses, fixed } = this;
    this.massSolver ??= new Cholesky(workspace, analysis, masses, { fixed });
    if (!this.massIsFactored) this.massSolver.factor();
    this.massIsFactored = true;
    this.massSolver.solve(side, side);
    return side;
  }

  /**
   * The derivatives Σ λᵀ (M′ s + K′ p) by all of the makeup that was built, from at most so many terms. For the tensor,
   * Σ gₑ λₑ pₑᵀ is summed over the steps and the cells first, so the periodic cell's cost does not multiply theirs.
   */
  derivatives(makeup: Makeup, terms: Iterable<Term>, count: number): Makeup {
    const { cellDofs, cellStart, dofCount } = this.analysis;
    const [stiffness, mass] = [0, 1].map(() => new Float64Array(makeup.mass.length));
    // Each unknown's steps lie side by side, in an even number.
    const [lambdas, ps] = [0, 1].map(() => zeroRows(dofCount, count + (count % 2)));
    let t = 0;
    for (const { lambda, s, p } of terms) {
      this.masses.addProducts(mass, 1, lambda, s);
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
      stiffness[cell] = dot(this.cellStiffness, own);
    }
    // M is linear in both of its factors, and neither is zero.
    return {
      stiffness,
      mass: mass.map((sum, cell) => sum / makeup.mass[cell]),
      tensor: Float64Array.from(this.unitStiffnesses, (matrix) => dot(matrix, outer)),
      density: mass.reduce((total, sum) => total + sum) / makeup.density,
    };
  }
}
