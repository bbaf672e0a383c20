import { clamp } from '../core/numbers.ts';
import type { Bounds, Evaluation, Optimizer } from './formulation.ts';

const [SHRINK, GROW, LEAST_MOVE] = [0.6, 1.1, 0.002];

/**
 * Sequential linear programming under one budget, whose gradient is nowhere negative. The linear
 * program is then a knapsack. Each variable has its own move limit, which shrinks when it turns back.
 */
export class SequentialLinear implements Optimizer {
  private readonly moves: Float64Array;
  private readonly lastStep: Float64Array;
  private readonly next: Float64Array;

  constructor(
    private readonly bounds: Bounds,
    private readonly move: number,
  ) {
    // A step is all or nothing, so the first are short, and a variable that falls at once counts as turning back.
    this.moves = new Float64Array(bounds.lower.length).fill(SHRINK * move);
    this.lastStep = new Float64Array(bounds.lower.length).fill(move);
    this.next = new Float64Array(bounds.lower.length);
  }

  step(
    design: Float64Array,
    { objectives: [{ gradient }], budgets: [budget] }: Evaluation,
  ): Float64Array {
    const { moves, lastStep, next } = this;
    const { lower, upper } = this.bounds;
    const cost = budget.gradient;

    // Everything starts at its least, and what that frees goes to the best buys first.
    let room = -budget.value;
    const buys: number[] = [];
    for (let j = 0; j < design.length; j++) {
      next[j] = Math.max(lower[j], design[j] - moves[j]);
      room += cost[j] * (design[j] - next[j]);
      if (gradient[j] < 0) buys.push(j);
    }
    buys.sort((a, b) => gradient[a] / cost[a] - gradient[b] / cost[b]);
    for (let k = 0; k < buys.length && room > 0; k++) {
      const j = buys[k];
      const most = Math.min(upper[j], design[j] + moves[j]);
      const rise = Math.min(most - next[j], room / cost[j]);
      room -= cost[j] * rise;
      next[j] = Math.min(most, next[j] + rise);
    }

    for (let j = 0; j < design.length; j++) {
      const step = next[j] - design[j];
      moves[j] = this.bounded(moves[j] * (step * lastStep[j] < 0 ? SHRINK : GROW));
      lastStep[j] = step;
    }
    return next;
  }

  /** For a step that went too far as a whole. */
  shrinkMoves(): void {
    this.moves.forEach((move, j) => (this.moves[j] = this.bounded(SHRINK * move)));
  }

  private bounded(move: number): number {
    return clamp(move, Math.min(LEAST_MOVE, this.move), this.move);
  }
}
