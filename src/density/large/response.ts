// The objective of a body that moves far, with its adjoint derivative.
import { NumericalError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import type { Equilibrium } from '../../fem/equilibrium.ts';
import { changeLoad, settle } from '../../fem/load-stepping.ts';
import type { NewtonSettings } from '../../fem/newton.ts';
import { addForceProducts } from '../../fem/solid.ts';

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

export class LargeResponse {
  readonly states: Float64Array[];
  /** The share of the load that was carried. It is 1, unless the design is too weak for that. */
  share = 1;
  private readonly weights: number[];
  private solved = false;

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

  /**
   * A load that has been dropped into void would fly off. It is eased until the design has grown
   * under it, and so is one for which no equilibrium is found.
   */
  solve(scales: Float64Array): void {
    const { body } = this.analysis;
    body.solid.layers[0].scales.set(scales);
    if (!this.solved || this.share < 1) {
      body.factor(new Float64Array(this.load.length));
      const bearable = this.mostWork / dot(this.load, body.respond(this.load));
      this.share = Math.min(1, bearable);
    }
    for (let easing = 0; ; easing++, this.share /= 2) {
      try {
        return this.settleLevels();
      } catch (error) {
        if (!(error instanceof NumericalError) || easing === EASINGS) throw error;
        this.solved = false;
      }
    }
  }

  /** Σ wₖ lᵀuₖ. */
  measure(probe: Float64Array, weights = this.weights): number {
    return weights.reduce((sum, weight, k) => sum + weight * dot(probe, this.states[k]), 0);
  }

  /**
   * The slopes of the objective by each cell's scale, −Σ wₖ λₖᵀ fₑ(uₖ) with K_Tᵀ λₖ = l. Then those of
   * lᵀu under the whole load, for each further l.
   */
  slopes(probe: Float64Array, ...further: Float64Array[]): Float64Array[] {
    const { body, adjointBody = body } = this.analysis;
    const { solid } = body;
    const [{ kernel, scales }] = solid.layers;
    const slopes = [probe, ...further].map(() => new Float64Array(scales.length));
    this.states.forEach((state, level) => {
      const adjoints = adjointBody.adjoints(state, probe, ...(state === this.state ? further : []));
      adjoints.forEach((adjoint, k) =>
        addForceProducts(
          slopes[k],
          k > 0 ? -1 : -this.weights[level],
          solid,
          kernel,
          adjoint,
          state,
        ),
      );
    });
    return slopes;
  }

  /** Each level starts from the last design's state, or else from the level before. */
  private settleLevels(): void {
    const { body, settings } = this.analysis;
    const { states, load, share } = this;
    const loadAt = (level: number): Float64Array =>
      load.map((force) => (force * share * level) / states.length);
    states.forEach((state, k) => {
      if (this.solved) return settle(body, state, loadAt(k + 1), settings);
      if (k > 0) state.set(states[k - 1]);
      else state.fill(0);
      changeLoad(body, state, loadAt(k), loadAt(k + 1), settings);
    });
    this.solved = true;
  }
}
