// The alternating active-phase algorithm, and the design space that it works in: x holds each phase's fraction in turn.
import { dot } from '../../core/numbers.ts';
import { identity, type Operation } from '../../core/operation.ts';
import type { PassiveCells } from '../../design/passive.ts';
import { concatenate, combine } from '../../linalg/dense.ts';
import type { Formulation, Optimizer } from '../../optimize/formulation.ts';
import { CLASSIC_CRITERIA, criteriaUpdate } from '../../optimize/optimality-criteria.ts';
import { split } from './fractions.ts';

/** From the fractions of the solids and the void to (ρ, y₁, y₂, …). Each phase passes through a filter of its own. */
export function fractionMap(filters: Operation[], count: number): Operation {
  return (x) => {
    const y = split(x, count).map((fraction, phase) => (filters[phase] ?? identity)(fraction));
    const [solids, empty] = [y.slice(0, -1), y[y.length - 1]];
    return {
      value: concatenate(
        empty.value.map((share) => Math.max(0, 1 - share)),
        ...solids.map(({ value }) => value),
      ),
      pullback(gradient) {
        const [byDensity, ...bySolid] = split(gradient, count);
        const parts = solids.map(({ pullback }, phase) => pullback(bySolid[phase]));
        return concatenate(...parts, empty.pullback(combine([-1, byDensity])));
      },
    };
  };
}

/** The derivative when phase a takes b's place. Mode B's is exact. Mode A's leaves b's own fraction out, as Tavakoli and Mohseni do. */
export function exchangeGradient(
  gradient: Float64Array,
  moduli: number[],
  modeA: boolean,
  a: number,
  b: number,
): Float64Array {
  const byPhase = split(gradient, gradient.length / moduli.length);
  return modeA
    ? combine([1 - moduli[b] / moduli[a], byPhase[a]])
    : combine([1, byPhase[a]], [-1, byPhase[b]]);
}

export interface Phases {
  /** Of the solids and then the void. */
  moduli: number[];
  budgets: number[];
  passive: PassiveCells;
  /** Each cell's share in a phase's volume: Pᵀ A / |Ω|. */
  costs: Float64Array;
  /** Pᵀ, in mode A. */
  smooth?(gradient: Float64Array): Float64Array;
}

/**
 * Cui, Cui, Li and Wang, after Tavakoli and Mohseni: each pair of phases in turn is a problem of two, in
 * which the optimality criteria share what the two hold together, while the other phases rest.
 */
export function alternatingPhases(
  { moduli, budgets, passive, costs, smooth }: Phases,
  { evaluate, stages: [stage] }: Formulation,
): Optimizer {
  const bounds = { lower: costs.slice(), upper: costs.slice() };
  const settings = { ...CLASSIC_CRITERIA, move: stage.move, tolerance: 1e-6 };
  const update = criteriaUpdate(bounds, settings);

  return {
    step(start, first) {
      let x = start;
      for (let a = 0; a < moduli.length; a++) {
        for (let b = a + 1; b < moduli.length; b++) {
          const [{ value, gradient }] = (x === start ? first : evaluate(x, stage)).objectives;
          x = x.slice();
          const fractions = split(x, costs.length);
          const exchange = combine([
            1 / value,
            exchangeGradient(gradient, moduli, Boolean(smooth), a, b),
          ]);
          // Eqs. 19 and 20: the pair's sum is the most that phase a can have.
          for (let e = 0; e < costs.length; e++) {
            bounds.upper[e] = fractions[a][e] + fractions[b][e];
            bounds.lower[e] = passive[e] === 1 ? fractions[a][e] : 0;
          }
          // Eq. 30.
          const excess = (trial: Float64Array): number => dot(costs, trial) - budgets[a];
          fractions[a].set(update(fractions[a], smooth?.(exchange) ?? exchange, costs, excess));
          fractions[b].set(combine([1, bounds.upper], [-1, fractions[a]]));
        }
      }
      return x;
    },
  };
}
