// How a physics is written: as the terms of its weak form at one point.
import type { Quadrature } from '../elements/quadrature.ts';
import type { Channel } from './unknowns.ts';

/**
 * A point of an integral. A law adds terms to the flux that multiplies each test channel, so that
 * the residual is ∫ Σ flux[c] w[c]. Each term brings its own derivative, which makes the Jacobian.
 */
export class Point {
  x = 0;
  y = 0;
  weight = 0;
  normalX = 0;
  normalY = 0;
  cell = 0;
  /** These three are indexed by channels. */
  readonly state: Float64Array;
  readonly flux: Float64Array;
  /** ∂flux[test]/∂state[trial], at test × channels + trial. */
  readonly tangent: Float64Array;

  constructor(
    readonly channels: number,
    tangent?: Float64Array,
  ) {
    this.state = new Float64Array(channels);
    this.flux = new Float64Array(channels);
    this.tangent = tangent ?? new Float64Array(channels * channels);
  }

  /** The term w[test] × value. If the value depends on the state, `derivative` must say how. */
  term(test: Channel, value: number): void {
    this.flux[test] += value;
  }

  derivative(test: Channel, trial: Channel, derivative: number): void {
    this.tangent[test * this.channels + trial] += derivative;
  }

  /** The term w[test] × factor × state[a]. */
  linear(test: Channel, factor: number, a: Channel): void {
    this.term(test, factor * this.state[a]);
    this.derivative(test, a, factor);
  }

  /** The term w[test] × factor × state[a] × state[b]. */
  product(test: Channel, factor: number, a: Channel, b: Channel): void {
    const { state } = this;
    this.term(test, factor * state[a] * state[b]);
    this.derivative(test, a, factor * state[b]);
    this.derivative(test, b, factor * state[a]);
  }
}

/**
 * A weak form's law returns nothing. A functional's returns its integrand, and for a gradient gives
 * the derivative by each channel as that channel's term. Neither should allocate.
 */
export type Law = (at: Point) => number | void;

export interface Integral {
  over: Quadrature;
  law: Law;
}

/** A sum of integrals. */
export type Form = Integral[];

export function together(...laws: Law[]): Law {
  return (at) => {
    let sum = 0;
    for (let k = 0; k < laws.length; k++) sum += laws[k](at) ?? 0;
    return sum;
  };
}
