// The weakly nonlinear model (section 2.2.7), for all instants of a period at once.
import { dot, mean, sumOf } from '../../core/numbers.ts';
import type { NonlinearSystem } from '../../fem/solve/newton.ts';
import { connect } from '../../linalg/connectivity.ts';
import { addScaled, combine } from '../../linalg/dense.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import { gmres } from '../../linalg/gmres.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { Bulk } from './bulk.ts';
import * as layer from './gouy-chapman.ts';
import { applied, derivativeRows, harmonicsOf, phaseOf } from './harmonics.ts';
import { netVelocity, type Charged, type LinearPump } from './linear-pump.ts';

const KRYLOV = { tolerance: 1e-4, maxSteps: 150 };

/**
 * The bulk is condensed onto the electrodes' nodes: the current I = ∂ₜp + j sets their potentials by
 * φ = G (φ + I / Λ), with G = (K + C)⁻¹ C. A state holds each node's charges, one node after another.
 */
export class PeriodicState implements NonlinearSystem {
  readonly freeCount: number;
  /** Of the Jacobian with backward differences and no memory. It preconditions the true one. */
  readonly solver: DirectSolver;
  voltage = 0;
  omega: number;
  private readonly bulk: Bulk;
  private readonly sites: Bulk['sites'];
  /** G */
  private readonly coupling: number[][];
  private readonly derivative: Float64Array[];
  private readonly halfIntegral: Float64Array[];
  /** At the state of the last residual. */
  private faradaic: (layer.FaradaicCurrent | undefined)[] = [];

  constructor(
    readonly workspace: Workspace,
    private readonly pump: LinearPump,
    private readonly stern: number,
    private readonly instants: number,
  ) {
    this.omega = pump.omega;
    this.bulk = new Bulk(workspace, pump);
    this.sites = this.bulk.sites;
    const { length } = this.sites;
    const columns = this.sites.map((_, j) =>
      this.bulk.respond(this.bulk.charge(new Float64Array(length).with(j, 1))),
    );
    this.coupling = this.sites.map((_, i) => columns.map((column) => column[i]));
    // Blocking electrodes keep whatever mean charge they have, so a term is added that makes it zero.
    this.derivative = derivativeRows(instants, 1, this.sites[0].reaction ? 0 : 1);
    this.halfIntegral = derivativeRows(instants, -0.5);

    // A cell of the solver joins all nodes at one instant to those at the one before.
    this.freeCount = length * instants;
    const at = (instant: number): number[] => this.sites.map((_, i) => instants * i + instant);
    const cells = this.derivative.map((_, k) => [...at(k), ...at((k || instants) - 1)]);
    const centres = [Float64Array.from(cells.keys()), new Float64Array(instants)];
    const mesh = { ...connect(this.freeCount, cells, centres), leafCells: 2 };
    this.solver = new DirectSolver(workspace, mesh, 'unsymmetric');
  }

  residual(state: Float64Array, residual: Float64Array): void {
    const { sites, stern, omega } = this;
    this.faradaic = this.split(state).map((charges, i) => {
      const { reaction } = sites[i];
      return reaction && layer.faradaicCurrent(charges, stern, reaction, omega, this.halfIntegral);
    });
    const currents = this.currents(state, (current) => current.values);
    residual.set(this.imbalance(this.potentials(state), currents));
  }

  linearize(state: Float64Array): void {
    const { coupling, instants, stern, omega, faradaic, pump } = this;
    const { length } = coupling;
    const rate = omega / phaseOf(1, instants);
    const values = this.solver.matrices.values.array;
    for (let k = 0; k < instants; k++) {
      for (let j = 0; j < length; j++) {
        const elastance = layer.elastanceOf(state[instants * j + k], stern);
        // Without a little leak, a blocking electrode's mean charge would make this matrix singular.
        const leak = Math.max(faradaic[j]?.derivatives[k] ?? 0.2 * omega, 1e-3 * omega);
        const column = 2 * length * (2 * length * k + j);
        for (let i = 0; i < length; i++) {
          const own = i === j ? elastance : 0;
          values[column + i] = own + coupling[i][j] * ((rate + leak) / pump.bare - elastance);
          values[column + 2 * length * length + i] = (-coupling[i][j] * rate) / pump.bare;
        }
      }
    }
  }

  findStep(state: Float64Array, residual: Float64Array, step: Float64Array): void {
    this.linearize(state);
    this.solver.factor();
    const elastances = state.map((charge) => layer.elastanceOf(charge, this.stern));
    const multiply = (change: Float64Array): Float64Array => {
      const potentials = new Float64Array(change.length);
      for (let k = 0; k < change.length; k++) potentials[k] = -elastances[k] * change[k];
      const currents = this.currents(change, (current, own) => current.vary(own));
      return this.imbalance(potentials, currents);
    };
    const precondition = (vector: Float64Array): Float64Array => {
      const solution = new Float64Array(vector.length);
      this.solver.substitute(vector, solution);
      return solution;
    };
    step.set(gmres(multiply, precondition, residual, KRYLOV));
  }

  measure(residual: Float64Array): number {
    return Math.sqrt(dot(residual, residual) / residual.length);
  }

  isBalanced(residual: Float64Array, share: number): boolean {
    return this.measure(residual) <= share * this.voltage * Math.min(1, this.omega);
  }

  /** The mean of the slip over time and along the wall. */
  velocity(state: Float64Array): number {
    return netVelocity(this.fallOf(this.means(state, layer.energyOf)));
  }

  /** The mean field −∂ₓφ in the gaps, as a share of the period. Rectified reactions drive it. */
  substrateField(state: Float64Array): number {
    return this.fallOf(this.means(state, layer.dropOf));
  }

  /** Of the state that was solved last. */
  charged(state: Float64Array): Charged {
    const currents = this.currents(state, (current) => current.values);
    const sources = addScaled(this.potentials(state), 1 / this.pump.bare, currents);
    const amplitudes = this.split(sources).map((own) => harmonicsOf(own)[1]);
    const { bulk } = this;
    const potential = [0, 1].map((part) =>
      bulk.respondEverywhere(bulk.charge(Float64Array.from(amplitudes, (own) => own[part]))),
    );
    const energies = new Float64Array(potential[0].length);
    bulk.scatter(this.means(state, layer.energyOf), energies);
    return { potential, energies };
  }

  private split(vector: Float64Array): Float64Array[] {
    return this.sites.map((_, i) => vector.subarray(this.instants * i, this.instants * (i + 1)));
  }

  private means(state: Float64Array, of: (charge: number, stern: number) => number): number[] {
    return this.split(state).map((own) => mean(own.map((charge) => of(charge, this.stern))));
  }

  /** −∫ ∂ₓf over the electrodes, per length of the array. It depends on their edges alone. */
  private fallOf(values: number[]): number {
    const falls = this.sites.map(({ sign }, i) =>
      this.sites.at(i + 1)?.sign === sign ? values[i] - values[i + 1] : 0,
    );
    return sumOf(falls) / this.pump.array.period;
  }

  private potentials(state: Float64Array): Float64Array {
    const { instants, sites, voltage, stern } = this;
    return state.map((charge, k) => {
      const { sign } = sites[Math.floor(k / instants)];
      return sign * voltage * Math.cos(phaseOf(k, instants)) - layer.dropOf(charge, stern);
    });
  }

  private currents(
    charges: Float64Array,
    leakOf: (current: layer.FaradaicCurrent, own: Float64Array) => Float64Array,
  ): Float64Array {
    const currents = new Float64Array(charges.length);
    this.split(charges).forEach((own, i) => {
      const current = combine([this.omega, applied(this.derivative, own)]);
      const faradaic = this.faradaic[i];
      if (faradaic) addScaled(current, 1, leakOf(faradaic, own));
      currents.set(current, own.length * i);
    });
    return currents;
  }

  /** G (φ + I / Λ) − φ */
  private imbalance(potentials: Float64Array, currents: Float64Array): Float64Array {
    const sources = this.split(combine([1, potentials], [1 / this.pump.bare, currents]));
    const imbalance = combine([-1, potentials]);
    this.split(imbalance).forEach((own, i) =>
      sources.forEach((source, j) => addScaled(own, this.coupling[i][j], source)),
    );
    return imbalance;
  }
}
