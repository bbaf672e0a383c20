import { InputError } from '../../core/errors.ts';
import { memoized } from '../../core/memo.ts';
import { dot } from '../../core/numbers.ts';
import type { PassiveCells } from '../../design/passive.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { CellMatrices } from '../../linalg/cell-matrices.ts';
import { Cholesky } from '../../linalg/cholesky.ts';
import { analyse } from '../../linalg/fronts.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { conditionsOf } from '../../problem/conditions.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { patchNodes } from '../../problem/patch-conditions.ts';
import { passiveAt } from '../../problem/point-selection.ts';
import { doubleWell, SOLID_WELL, STIFFNESS, VOID_WELL } from './potentials.ts';
import type { PhaseFieldProblem } from './schema.ts';
import { laplaceMatrix, phaseCells, valueAt, type PhaseCell } from './space.ts';

/** In a passive cell the double well gains this times the squared distance from its own well. */
const KEEPING = 10;

/** A phase field with its equilibrium, and the parts of its energy before they are weighted. */
export interface Phase {
  /** The control values P. */
  field: Float64Array;
  displacement: Float64Array;
  /** ∫ g w, ∫ ψ and ∫ ½ |∇ρ|² */
  elastic: number;
  bulk: number;
  interface: number;
}

/** Eqs. 89 and 93: J = ∫ D₃ g(ρ) w + D₂ ψ(ρ) + ½ |∇ρ|², where w = ε:C:ε at a modulus of 1. */
export class Energy {
  /** D₂ and D₃. A continuation changes them. */
  readonly weights = { bulk: 0, elastic: 0 };
  readonly cells: PhaseCell[];
  readonly laplace: Float64Array[];
  /** ∫ N of each dof. */
  readonly masses: Float64Array;
  readonly passive: PassiveCells;
  readonly fixed: Uint8Array;
  /** Over the modulus and the thickness. */
  readonly load: Float64Array;
  readonly elasticity: TabulatedElasticity;
  /** g and ψ with their two derivatives, at the point last visited. */
  readonly stiffness = new Float64Array(3);
  readonly well = new Float64Array(3);
  private readonly matrices: CellMatrices;
  readonly solver: Cholesky;

  constructor(
    private readonly problem: PhaseFieldProblem,
    readonly patch: SplinePatch,
    workspace: Workspace,
  ) {
    const { domain, material } = problem;
    const { fixed, loads } = conditionsOf(problem, patchNodes(problem, patch));
    if (loads.length > 1)
      throw new InputError('A phase field takes one load case. Give all loads the same case.', [
        'loads',
      ]);
    this.fixed = fixed;
    this.load = loads[0].map((force) => force / (material.young * thicknessOf(problem)));
    this.passive = passiveAt(problem, patch.centres());
    this.cells = phaseCells(patch);
    this.laplace = this.cells.map(({ table }) => table).map(memoized(laplaceMatrix));
    this.masses = new Float64Array(this.cells.length);
    for (const { table, unknowns } of this.cells) {
      const { values, weights, size } = table;
      for (let k = 0; k < values.length; k++)
        this.masses[unknowns[k % size]] += values[k] * weights[Math.floor(k / size)];
    }

    this.elasticity = new TabulatedElasticity({ ...material, young: 1 }, domain.cells.length);
    const analysis = analyse(patch.connectivity, domain.cells.length);
    this.matrices = CellMatrices.blank(workspace, analysis);
    this.solver = new Cholesky(workspace, analysis, this.matrices, { fixed });
  }

  /** Fills `stiffness` and `well` for a point of a cell. */
  visit(cell: number, point: number, field: Float64Array): void {
    const { table, unknowns } = this.cells[cell];
    const rho = valueAt(table.values, point, unknowns, field);
    STIFFNESS[this.problem.interpolation](rho, this.stiffness);
    doubleWell(rho, this.well);
    if (this.passive[cell] < 0) return;
    const off = rho - (this.passive[cell] ? SOLID_WELL : VOID_WELL);
    this.well[0] += KEEPING * off * off;
    this.well[1] += 2 * KEEPING * off;
    this.well[2] += 2 * KEEPING;
  }

  /** Solves the elastic problem of a field. */
  phaseOf(field: Float64Array): Phase {
    const [values, starts] = [this.matrices.values.array, this.matrices.valueStart.array];
    let [bulk, gradients] = [0, 0];
    this.cells.forEach(({ whole, unknowns }, cell) => {
      const stiffnessAt = (point: number): number => {
        this.visit(cell, point, field);
        bulk += whole.weights[point] * this.well[0];
        return this.stiffness[0];
      };
      this.elasticity.fill(whole, stiffnessAt, values, starts[cell]);
      for (const [a, dof] of unknowns.entries())
        gradients += (field[dof] * valueAt(this.laplace[cell], a, unknowns, field)) / 2;
    });
    const displacement = new Float64Array(this.load.length);
    this.solver.factor();
    this.solver.solve(this.load, displacement);
    const elastic = dot(this.load, displacement);
    return { field, displacement, elastic, bulk, interface: Math.max(0, gradients) };
  }

  total(phase: Phase): number {
    return this.weights.elastic * phase.elastic + this.weights.bulk * phase.bulk + phase.interface;
  }

  /**
   * ∂J/∂P = ∫ N (D₂ ψ′ − D₃ g′ w) + ∇N·∇ρ, with the displacement following the field. `curvature` is a
   * diagonal that is never negative, and stands for the second derivative of the first two terms.
   */
  derivatives({ field, displacement }: Phase): { gradient: Float64Array; curvature: Float64Array } {
    const { stiffness: g, well, weights } = this;
    const [gradient, curvature] = [new Float64Array(field.length), new Float64Array(field.length)];
    this.cells.forEach(({ table, unknowns, whole, nodes }, cell) => {
      for (let point = 0; point < table.weights.length; point++) {
        this.visit(cell, point, field);
        const elastic =
          weights.elastic * this.elasticity.energyAt(whole, point, nodes, displacement);
        const derivative = weights.bulk * well[1] - elastic * g[1];
        const bend =
          weights.bulk * Math.max(well[2], 0) +
          (elastic / 2) * Math.max((2 * g[1] ** 2) / g[0] - g[2], 0);
        for (let a = 0; a < table.size; a++) {
          const share = table.weights[point] * table.values[point * table.size + a];
          gradient[unknowns[a]] += share * derivative;
          curvature[unknowns[a]] += share * bend;
        }
      }
      unknowns.forEach(
        (dof, a) => (gradient[dof] += valueAt(this.laplace[cell], a, unknowns, field)),
      );
    });
    return { gradient, curvature };
  }
}
