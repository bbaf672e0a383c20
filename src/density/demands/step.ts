// Steps of MMA for several objectives and limits, each of them scaled so that its derivatives are near 1.
import { addScaled, combine } from '../../linalg/dense.ts';
import type { Bounds } from '../../optimize/bounds.ts';
import {
  MovingAsymptotes,
  SVANBERG_SETTINGS,
  type AsymptoteSettings,
  type Constraint,
} from '../../optimize/mma.ts';
import { worstOf, type Term } from './study.ts';
import type { Survey } from './survey.ts';

/** If not all can be met, the budget holds and a limit gives way. */
const BUDGET_PRIORITY = 30;

/** Steps never shrink below this share of the move limit. */
const LEAST_MOVE = 0.02;

function scaleOf(gradient: Float64Array): number {
  const total = gradient.reduce((sum, derivative) => sum + Math.abs(derivative), 0);
  return total > 0 ? gradient.length / total : 1;
}

const scaled = ({ value, gradient }: Term, scale: number, shift: number): Constraint => ({
  value: scale * (value - shift),
  gradient: combine([scale, gradient]),
});

export class Stepper {
  private readonly settings: AsymptoteSettings;
  private optimizer?: MovingAsymptotes;

  constructor(
    private readonly bounds: Bounds,
    private readonly move: number,
  ) {
    this.settings = {
      ...SVANBERG_SETTINGS,
      move,
      initialDistance: 2.5 * move,
      leastDistance: move / 50,
    };
  }

  /** Shortens the steps from now on. */
  cool(rate: number): void {
    this.settings.move = Math.max(LEAST_MOVE * this.move, rate * this.settings.move);
  }

  /** The largest objective is minimized, with the terms of local limits added to it. */
  next(design: Float64Array, { objectives, budgets, limits }: Survey): Float64Array {
    const worst = worstOf(objectives) ?? objectives[0];
    const scale = scaleOf(worst.gradient);
    const rivals =
      objectives.length > 1 ? objectives.map((each) => scaled(each, scale, worst.value)) : [];
    const gradient = combine([rivals.length > 0 ? 0 : scale, worst.gradient]);
    for (const limit of limits) if (limit.local) addScaled(gradient, 1, limit.gradient);
    const priority = BUDGET_PRIORITY * Math.max(1, 1 / scaleOf(gradient));
    const constraints = [
      ...budgets.map((budget) => scaled(budget, priority * scaleOf(budget.gradient), 1)),
      // One that hardly feels the design must not be blown up.
      ...limits.flatMap((limit) =>
        limit.local ? [] : scaled(limit, Math.min(scaleOf(limit.gradient), 10 * design.length), 1),
      ),
    ];
    this.optimizer ??= new MovingAsymptotes(
      this.bounds,
      rivals.length + constraints.length,
      this.settings,
      rivals.length,
    );
    return this.optimizer.update(design, gradient, [...rivals, ...constraints]);
  }
}
