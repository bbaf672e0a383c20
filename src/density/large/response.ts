// The objective of a body that moves far, with its adjoint derivative.
import { NumericalError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { addForceProducts } from '../../fem/assembly/solid.ts';
import type { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { changeLoad, creep, succeeds, type Stepping } from '../../fem/solve/load-stepping.ts';
import { newton, type NewtonSettings } from '../../fem/solve/newton.ts';

export interface Analysis {
  body: Equilibrium;
  /** If the adjoint has another tangent. Its solid shares the body's scales. */
  adjointBody?: Equilibrium;
  settings: NewtonSettings;
  /** The objective is Σ wₖ lᵀuₖ, where uₖ is the state under k/n of the load. Unless given, it is [1]. */
  weights?: number[];
}

/** Each failure halves the load, so many times. */
const EASINGS = 6;

/** A load that was halved grows back by this factor with each design. */
const RECOVERY = 1.25;

/** A load whose work grows by this factor from one design to the next has buckled something. */
const JUMP = 1.3;

/** A design that cannot be solved soon is better given less load. */
const SETBACKS = 6;

/** A design step may go on from a state that is out of balance by this share of the load, as weak cells may leave it. */
const NEAR_BALANCE = 0.05;

export class LargeResponse {
  readonly states: Float64Array[];
  /** The share of the load that was carried. It is 1, unless the design is too weak for that. */
  share = 1;
  /** Whether the states are equilibria, and not just near them. */
  balanced = true;
  private readonly weights: number[];
  private solved = false;
  private ceiling = 1;

  /** `mostWork` bounds what the load may do by linear theory in a design that is met for the first time. */
  constructor(
    private readonly analysis: Analysis,
    private readonly load: Float64Array,
    private readonly mostWork: number,
  ) {
    this.weights = analysis.weights ?? [1];
    this.states = this.weights.map(() => new Float64Array(load.length));
  }

  /** Under the whole load. */
  get state(): Float64Array {
    return this.states[this.states.length - 1];
  }

  /** The multiple of the load that would, by linear theory, just not fly off. */
  bearable(scales: Float64Array): number {
    const { body } = this.analysis;
    body.solid.terms[0].scales.set(scales);
    body.factor(new Float64Array(this.load.length));
    return this.mostWork / dot(this.load, body.respond(this.load));
  }

  /** A load that is not bearable is eased until the design has grown under it, and so is one for which no equilibrium is found. */
  solve(scales: Float64Array): void {
    this.analysis.body.solid.terms[0].scales.set(scales);
    if (!this.solved || this.share < 1) {
      this.ceiling *= RECOVERY;
      this.share = Math.min(1, this.bearable(scales), this.ceiling);
    }
    for (let easing = 0; ; easing++) {
      try {
        return this.settleLevels();
      } catch (error) {
        if (!(error instanceof NumericalError) || easing === EASINGS) throw error;
        this.solved = false;
        this.ceiling = this.share /= 2;
      }
    }
  }

  /** Takes the states to a new design by Newton's method alone, or else leaves them as they are. */
  follows(scales: Float64Array): boolean {
    const { body, settings } = this.analysis;
    const { states, load } = this;
    if (this.share < 1 || !this.balanced) return true;
    body.solid.terms[0].scales.set(scales);
    const before = states.map((state) => state.slice());
    const follows = states.every((state, k) => {
      body.load.set(this.loadAt(k + 1));
      return (
        succeeds(() => newton(body, state, settings)) &&
        dot(load, state) < JUMP * dot(load, before[k])
      );
    });
    if (!follows) states.forEach((state, k) => state.set(before[k]));
    return follows;
  }

  /** Σ wₖ lᵀuₖ. */
  measure(probe: Float64Array, weights = this.weights): number {
    return weights.reduce((sum, weight, k) => sum + weight * dot(probe, this.states[k]), 0);
  }

  /**
   * The derivatives of the objective by each cell's scale, −Σ wₖ λₖᵀ fₑ(uₖ) with K_Tᵀ λₖ = l. Then those of
   * lᵀu under the whole load, for each further l.
   */
  derivatives(
    probe: Float64Array,
    further: Float64Array[] = [],
    weights = this.weights,
  ): Float64Array[] {
    const { body, adjointBody = body } = this.analysis;
    const { solid } = body;
    const [{ kernel, scales }] = solid.terms;
    const derivatives = [probe, ...further].map(() => new Float64Array(scales.length));
    this.states.forEach((state, level) => {
      if (weights[level] === 0) return;
      const adjoints = adjointBody.adjoints(state, probe, ...(state === this.state ? further : []));
      adjoints.forEach((adjoint, k) => {
        const weight = k > 0 ? -1 : -weights[level];
        addForceProducts(derivatives[k], weight, solid, kernel, adjoint, state);
      });
    });
    return derivatives;
  }

  /** The derivatives of lᵀu under the whole load alone. */
  endDerivatives(probe: Float64Array): Float64Array {
    return this.derivatives(probe, [], this.weights.map(() => 0).with(-1, 1))[0];
  }

  private loadAt(level: number): Float64Array {
    return this.load.map((force) => (force * this.share * level) / this.states.length);
  }

  /** Each level starts from the last design's state, or else from the level before. */
  private settleLevels(): void {
    const { body } = this.analysis;
    const settings = { ...this.analysis.settings, setbacks: SETBACKS };
    const { states } = this;
    this.balanced = true;
    states.forEach((state, k) => {
      const load = this.loadAt(k + 1);
      try {
        if (this.solved) return this.carryOver(state, load, settings);
        if (k > 0) state.set(states[k - 1]);
        else state.fill(0);
        changeLoad(body, state, this.loadAt(k), load, settings);
      } catch (error) {
        if (!(error instanceof NumericalError) || !this.isNearBalance(state)) throw error;
        this.balanced = false;
      }
    });
    this.solved = true;
  }

  private carryOver(state: Float64Array, load: Float64Array, settings: Stepping): void {
    const { body } = this.analysis;
    const before = state.slice();
    body.load.set(load);
    if (succeeds(() => newton(body, state, settings))) return;
    state.set(before);
    creep(body, state, settings);
  }

  private isNearBalance(state: Float64Array): boolean {
    const { body } = this.analysis;
    const residual = new Float64Array(body.freeCount);
    body.residual(state, residual);
    return body.isBalanced(residual, NEAR_BALANCE);
  }
}
