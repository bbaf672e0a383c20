import { dot, largestSize, norm } from '../../core/numbers.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { ReducedSystem } from '../assembly/reduced-system.ts';
import type { NonlinearSystem } from './newton.ts';
import {
  gather,
  layoutOf,
  type CellKernel,
  type Solid,
  type SolidLayout,
  type Spring,
} from '../assembly/solid.ts';

function springKernel({ weights, stiffness }: Spring): CellKernel {
  return (_, displacement, force, tangent) => {
    const count = weights.length;
    let stretch = 0;
    for (let a = 0; a < count; a++) stretch += weights[a] * displacement[a];
    for (let a = 0; a < count; a++) {
      force[a] = stiffness * stretch * weights[a];
      for (let b = 0; tangent && b < count; b++)
        tangent[b * count + a] = stiffness * weights[a] * weights[b];
    }
    return (stiffness * stretch ** 2) / 2;
  };
}

/** A pull towards an earlier state, as of a viscous fluid. Its stiffness is laid out as the cells' dofs. */
export interface Drag {
  anchor: Float64Array;
  stiffness: Float64Array;
  strength: number;
}

/** R(u) = Σₑ sₑ fₑ(u) + springs − load = 0, for a solid under dead loads. States hold all dofs. */
export class Equilibrium extends ReducedSystem<SolidLayout> implements NonlinearSystem {
  /** On all dofs. */
  readonly load: Float64Array;
  /** The total potential, at the last residual. */
  energy = 0;
  drag?: Drag;
  readonly counts = { newtonSteps: 0, assemblies: 0, factorizations: 0 };
  private readonly springs: CellKernel[];
  private readonly displacement: Float64Array;
  private readonly force: Float64Array;
  private readonly tangent: Float64Array;

  constructor(
    workspace: Workspace,
    readonly solid: Solid,
  ) {
    super(workspace, layoutOf(solid), solid.kind);
    this.load = new Float64Array(solid.fixed.length);
    this.springs = solid.springs.map(springKernel);
    const size = this.layout.cellStart[1];
    const most = solid.springs.reduce((sum, { weights }) => Math.max(sum, weights.length), size);
    [this.displacement, this.force] = [new Float64Array(most), new Float64Array(most)];
    this.tangent = new Float64Array(most * most);
  }

  /** It is NaN if a cell cannot be in that state. */
  residual(state: Float64Array, residual: Float64Array): void {
    const { force, drag } = this;
    const { cellStart, cellDofs, free } = this.layout;
    this.restrict(this.load, residual, -1);
    this.energy = -dot(this.load, state);
    this.walk(state, undefined, (cell, scale) => {
      for (let k = cellStart[cell], a = 0; k < cellStart[cell + 1]; k++, a++) {
        const row = free[cellDofs[k]];
        if (row >= 0) residual[row] += scale * force[a];
      }
    });
    for (let k = 0; drag && k < drag.stiffness.length; k++) {
      const dof = cellDofs[k];
      const way = state[dof] - drag.anchor[dof];
      if (free[dof] >= 0) residual[free[dof]] += drag.strength * drag.stiffness[k] * way;
      this.energy += (drag.strength * drag.stiffness[k] * way ** 2) / 2;
    }
    if (Number.isNaN(this.energy)) residual.fill(NaN);
  }

  linearize(state: Float64Array): void {
    const { tangent, drag } = this;
    const { cellStart, rows, connectivity } = this.layout;
    const { values, valueStart } = this.solver.matrices;
    const add = this.beginAssembly();
    this.counts.assemblies++;
    this.walk(state, tangent, (cell, scale, first) => {
      add(cell, scale, tangent);
      if (!drag || !first) return;
      const diagonal = 1 + connectivity.cellStart[cell + 1] - connectivity.cellStart[cell];
      for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++)
        if (rows[k] >= 0)
          values.array[valueStart.array[cell] + rows[k] * diagonal] +=
            drag.strength * drag.stiffness[k];
    });
  }

  /** Of the tangent at a state, afresh. */
  factor(state: Float64Array): void {
    this.linearize(state);
    this.counts.factorizations++;
    this.solver.factor();
  }

  findStep(state: Float64Array, residual: Float64Array, step: Float64Array): void {
    this.counts.newtonSteps++;
    this.factor(state);
    this.solver.solve(residual, step);
  }

  /** λ of K_Tᵀ λ = l at a solved state, for each l in turn. Both hold all dofs. */
  adjoints(state: Float64Array, ...probes: Float64Array[]): Float64Array[] {
    this.factor(state);
    return probes.map((probe) => this.respond(probe, true));
  }

  /** The diagonal of each cell's stiffness at rest, laid out as the cells' dofs. */
  restingStiffness(): Float64Array {
    const { tangent } = this;
    const { cellStart } = this.layout;
    const diagonal = new Float64Array(cellStart[cellStart.length - 1]);
    this.walk(new Float64Array(this.load.length), tangent, (cell, scale) => {
      const size = cellStart[cell + 1] - cellStart[cell];
      for (let a = 0; cell < this.layout.cellCount && a < size; a++)
        diagonal[cellStart[cell] + a] += scale * tangent[a * size + a];
    });
    return diagonal;
  }

  /** Unscaled: the solver's scaling would magnify the residual in void, which carries nothing. */
  measure(residual: Float64Array): number {
    return norm(residual);
  }

  /** No force is out of balance by more than a share of the load. */
  isBalanced(residual: Float64Array, share: number): boolean {
    return largestSize(residual) <= share * norm(this.load) + this.solid.noise;
  }

  /** Each term of each cell, and then the springs. Their energy adds to `energy`, unless a tangent is wanted. */
  private walk(
    state: Float64Array,
    tangent: Float64Array | undefined,
    collect: (cell: number, scale: number, first: boolean) => void,
  ): void {
    const { layout, displacement, force } = this;
    const { terms } = this.solid;
    let energy = 0;
    for (let cell = 0; cell < layout.cellCount; cell++) {
      gather(layout, cell, state, displacement);
      for (let k = 0; k < terms.length; k++) {
        const scale = terms[k].scales[cell];
        energy += scale * terms[k].kernel(cell, displacement, force, tangent);
        collect(cell, scale, k === 0);
      }
    }
    this.springs.forEach((kernel, k) => {
      gather(layout, layout.cellCount + k, state, displacement);
      energy += kernel(k, displacement, force, tangent);
      collect(layout.cellCount + k, 1, false);
    });
    if (!tangent) this.energy += energy;
  }
}
