// Hilber, Hughes and Taylor's steps for M a + C v + K u = f from rest, with C = α_r M + β_r K, and their two adjoints.
import { combine } from '../../linalg/dense.ts';

type Vector = Float64Array;

export interface Scheme {
  /** Δt */
  step: number;
  alpha: number;
  /** α_r and β_r */
  damping: { mass: number; stiffness: number };
}

export interface Dynamics {
  /** target −= M vector, and the same with K. */
  subtractMass(target: Vector, vector: Vector): void;
  subtractStiffness(target: Vector, vector: Vector): void;
  /** With M₁, and with M alone. The solution takes the right side's place. */
  solve(side: Vector): Vector;
  solveMass(side: Vector): Vector;
}

export interface Motion {
  u: Vector;
  v: Vector;
  a: Vector;
}

/** A step's balance is M s + K p = its load. The derivative by any design is then Σ λᵀ (M′ s + K′ p). */
export interface Term {
  lambda: Vector;
  s: Vector;
  p: Vector;
}

/** Newmark's β and γ, and each matrix of the scheme as its multiples of M and K. */
type Constants = Record<'beta' | 'gamma', number> & Record<'M1' | 'M0' | 'C0', number[]>;

export function constantsOf({ step, alpha, damping }: Scheme): Constants {
  const [beta, gamma] = [(1 + alpha) ** 2 / 4, 0.5 + alpha];
  const of = (M: number, C: number, K: number): number[] => [
    M + C * damping.mass,
    K + C * damping.stiffness,
  ];
  const late = (1 - alpha) * step;
  return {
    beta,
    gamma,
    M1: of(1, late * gamma, late * beta * step),
    M0: of(0, late * (1 - gamma), late * (0.5 - beta) * step),
    C0: of(0, 1, late),
  };
}

/** The motion at the times 0, Δt, …, under a load for each. */
export function march(body: Dynamics, scheme: Scheme, loads: Vector[]): Motion[] {
  const { step, alpha } = scheme;
  const { beta, gamma, M0, C0 } = constantsOf(scheme);
  const rest = new Float64Array(loads[0].length);
  const struck = loads[0].some((force) => force !== 0);
  const history: Motion[] = [
    { u: rest, v: rest, a: struck ? body.solveMass(loads[0].slice()) : rest },
  ];

  for (let t = 1; t < loads.length; t++) {
    const { u, v, a } = history[t - 1];
    const side = combine([1 - alpha, loads[t]], [alpha, loads[t - 1]]);
    body.subtractMass(side, combine([M0[0], a], [C0[0], v]));
    body.subtractStiffness(side, combine([M0[1], a], [C0[1], v], [1, u]));
    const next = body.solve(side);
    history.push({
      u: combine([1, u], [step, v], [step ** 2 * (0.5 - beta), a], [step ** 2 * beta, next]),
      v: combine([1, v], [step * (1 - gamma), a], [step * gamma, next]),
      a: next,
    });
  }
  return history;
}

/** With the share α of the step before. */
function termOf(
  { damping }: Scheme,
  lambda: Vector,
  now: Motion,
  before: Motion,
  alpha: number,
): Term {
  const v = combine([1 - alpha, now.v], [alpha, before.v]);
  return {
    lambda,
    s: combine([1, now.a], [damping.mass, v]),
    p: combine([1 - alpha, now.u], [alpha, before.u], [damping.stiffness, v]),
  };
}

/**
 * Discretize, then differentiate: the exact derivatives of Σ fₜᵀ uₜ. The multipliers λ, μ and ζ belong to the balance
 * and to the updates of u and v, and go back from the last step.
 */
function* discrete(
  body: Dynamics,
  scheme: Scheme,
  loads: Vector[],
  history: Motion[],
): Generator<Term> {
  const { step, alpha } = scheme;
  const { beta, gamma, M0, C0 } = constantsOf(scheme);
  const zero = new Float64Array(loads[0].length);
  let [lambda, mu, zeta]: Vector[] = [zero, zero, zero];

  for (let t = loads.length - 1; t >= 0; t--) {
    // Every matrix is a sum of M and K, so two products serve for all. These are their negatives.
    const [mass, stiffness] = [zero.slice(), zero.slice()];
    body.subtractMass(mass, lambda);
    body.subtractStiffness(stiffness, lambda);
    const later = combine(
      [M0[0], mass],
      [M0[1], stiffness],
      [-(step ** 2) * (0.5 - beta), mu],
      [-step * (1 - gamma), zeta],
    );
    if (t === 0) {
      if (history[0].a.some((part) => part !== 0))
        yield termOf(scheme, body.solveMass(later), history[0], history[0], 0);
      return;
    }
    zeta = combine([1, zeta], [step, mu], [-C0[0], mass], [-C0[1], stiffness]);
    mu = combine([1, mu], [1, loads[t]], [-1, stiffness]);
    lambda = body.solve(combine([1, later], [-(step ** 2) * beta, mu], [-step * gamma, zeta]));
    yield termOf(scheme, lambda, history[t], history[t - 1], alpha);
  }
}

/** Differentiate, then discretize: the adjoint is the motion under the load reversed in time and in sign. */
function* continuous(
  body: Dynamics,
  scheme: Scheme,
  loads: Vector[],
  history: Motion[],
): Generator<Term> {
  const reversed = loads.map((load) => combine([-1, load])).reverse();
  const adjoint = march(body, scheme, reversed).reverse();
  for (let t = 0; t < loads.length; t++)
    yield termOf(scheme, adjoint[t].u, history[t], history[t], 0);
}

export const ADJOINTS = { discrete, continuous };
