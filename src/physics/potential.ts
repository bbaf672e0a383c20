import { NumericalError } from '../core/errors.ts';
import { integrateMatrix } from '../fem/elements/box-element.ts';
import { DIRECT_MEGABYTES } from '../fem/solve/grid-system.ts';
import { CellMatrices } from '../linalg/cell-matrices.ts';
import { Cholesky } from '../linalg/cholesky.ts';
import { analyse } from '../linalg/fronts.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { cellSize, gridConnectivity, type Grid } from '../mesh/grid.ts';
import { directFits } from '../multigrid/plan.ts';
import { conductionMatrix } from './conduction.ts';

/** A value for each cell, or a derivative by that value. */
export interface Medium {
  conductivity: Float64Array;
  drainage: Float64Array;
}

/** −∇·(k ∇p) + d p = q on a grid, with k and d constant in each cell and p given at some nodes. */
export class Potential {
  /** At the nodes, after `solve`. */
  readonly values: Float64Array;
  private readonly conduction: CellMatrices;
  private readonly mass: CellMatrices;
  private readonly matrices: CellMatrices;
  private readonly solver: Cholesky;
  private readonly known: Float64Array;
  private readonly scratch: Float64Array;

  /** `given` is NaN at the free nodes. */
  constructor(workspace: Workspace, grid: Grid, given: Float64Array) {
    if (!directFits(grid, 1, DIRECT_MEGABYTES))
      throw new NumericalError('The pressure has no room on this grid. Lower the resolution.');
    const sides = cellSize(grid);
    const analysis = analyse(gridConnectivity(grid), 1);
    const mass = integrateMatrix(sides, 1, ({ value }, a, b) => value[a] * value[b]);
    const fixed = Uint8Array.from(given, (value) => Number(!Number.isNaN(value)));
    this.conduction = new CellMatrices(workspace, analysis, conductionMatrix(sides, 1));
    this.mass = new CellMatrices(workspace, analysis, mass);
    this.matrices = CellMatrices.blank(workspace, analysis);
    this.solver = new Cholesky(workspace, analysis, this.matrices, { fixed });
    this.known = given.map((value) => value || 0);
    this.values = new Float64Array(given.length);
    this.scratch = new Float64Array(given.length);
  }

  /** A_ff p_f = q_f − A_fc p_c, with Aₑ = kₑ ∫∇Nᵀ∇N + dₑ ∫NᵀN. */
  solve({ conductivity, drainage }: Medium, source?: Float64Array): Float64Array {
    const [conduction, mass] = [this.conduction.values.array, this.mass.values.array];
    const entries = this.matrices.values.array;
    for (let e = 0, at = 0; e < conductivity.length; e++)
      for (let k = 0; k < mass.length; k++)
        entries[at++] = conductivity[e] * conduction[k] + drainage[e] * mass[k];
    this.solver.factor();

    const { values, known } = this;
    if (source) values.set(source);
    else values.fill(0);
    this.matrices.subtractProduct(values, known, false);
    this.solver.solve(values, values);
    for (let node = 0; node < values.length; node++) values[node] += known[node];
    return values;
  }

  /** From ∂f/∂p to ∂f/∂k and ∂f/∂d, which are −λₑᵀ A′ₑ pₑ with A_ff λ = ∂f/∂p. */
  pullback(gradient: Float64Array, derivatives: Medium): void {
    const adjoint = this.scratch;
    this.solver.solve(gradient, adjoint);
    this.conduction.addProducts(derivatives.conductivity.fill(0), -1, adjoint, this.values);
    this.mass.addProducts(derivatives.drainage.fill(0), -1, adjoint, this.values);
  }
}
