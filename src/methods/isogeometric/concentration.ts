// The source's own formula is not known to us. All that stands in for it is in this file.
import { identity, type Operation } from '../../core/operation.ts';
import { tanhProjection } from '../../design/projection.ts';
import type { IsogeometricProblem } from './schema.ts';

const MOVE = 0.2;

export interface Concentration {
  /** Draws densities towards 0 and 1, and leaves those two and ½ where they are. */
  map: Operation;
  /** A steep map magnifies each step, so steps shorten with it. */
  move: number;
  beta: number;
  complete: boolean;
}

/** After so many steps: T(y) = ½ + tanh β(y − ½) / (2 tanh ½β), with β growing by the rate in each. */
export function concentrationAt(
  { concentration: { rate, limit } }: IsogeometricProblem,
  steps: number,
  cellCount: number,
): Concentration {
  if (rate === 1) return { map: identity, move: MOVE, beta: 0, complete: true };
  const beta = Math.min(limit, rate ** steps);
  return {
    map: tanhProjection(cellCount, beta, 0.5),
    move: Math.min(MOVE, 0.5 / beta),
    beta,
    complete: beta === limit,
  };
}
