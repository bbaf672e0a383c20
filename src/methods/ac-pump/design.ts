// A design: the frequency and a layout's variables, each as a share of its range.
import { clamp } from '../../core/numbers.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Bounds, Response } from '../../optimize/formulation.ts';
import type { Start } from '../../optimize/frame.ts';
import type { Sample } from '../../optimize/lbfgsb.ts';
import type { DesignVariable, Layout } from './array.ts';
import { reactionsOf } from './double-layer.ts';
import { layoutOf } from './layouts.ts';
import { LinearPump } from './linear-pump.ts';
import { designs, type PumpProblem } from './schema.ts';

/** Its value is minus the velocity at V₀ = 1. */
export interface Trial extends Sample {
  shares: Float64Array;
  pump: LinearPump;
}

function shareOf({ lower, upper, logarithmic }: DesignVariable, value: number): number {
  const share = logarithmic
    ? Math.log(value / lower) / Math.log(upper / lower)
    : (value - lower) / (upper - lower);
  return clamp(share, 0, 1);
}

function valueOf({ lower, upper, logarithmic }: DesignVariable, share: number): number {
  return logarithmic ? lower * (upper / lower) ** share : lower + share * (upper - lower);
}

/** d value / d share */
function rateOf({ lower, upper, logarithmic }: DesignVariable, value: number): number {
  return logarithmic ? value * Math.log(upper / lower) : upper - lower;
}

export class DesignSpace {
  readonly layout: Layout;
  readonly variables: DesignVariable[];
  /** The first so many are optimized. The others keep the problem's values, also out of range. */
  readonly freeCount: number;

  constructor(private readonly problem: PumpProblem) {
    this.layout = layoutOf(problem);
    const frequency = { start: problem.frequency, lower: 0.01, upper: 100, logarithmic: true };
    this.variables = [frequency, ...this.layout.variables];
    this.freeCount = !designs(problem) ? 0 : problem.optimize === 'all' ? this.variables.length : 1;
  }

  first(start?: Start): Float64Array {
    const { variables, freeCount } = this;
    const given = start?.design.shape.join() === `${variables.length},1` && start.design.data;
    return Float64Array.from(variables, (variable, k) =>
      given && k < freeCount ? clamp(given[k], 0, 1) : shareOf(variable, variable.start),
    );
  }

  get bounds(): Bounds {
    const held = this.first();
    const [lower, upper] = [0, 1].map((end) =>
      held.map((own, k) => (k < this.freeCount ? end : own)),
    );
    return { lower, upper };
  }

  valuesOf(shares: Float64Array): number[] {
    return this.variables.map((variable, k) =>
      k < this.freeCount ? valueOf(variable, shares[k]) : variable.start,
    );
  }

  limits(shares: Float64Array): Response[] {
    const values = this.valuesOf(shares);
    return (this.layout.limits?.(values.slice(1)) ?? []).map(({ value, gradient }) => ({
      value,
      gradient: this.byShares([0, ...gradient], values),
    }));
  }

  analyse(workspace: Workspace, shares: Float64Array): Trial {
    const { problem, layout, freeCount } = this;
    const values = this.valuesOf(shares);
    const [omega, ...own] = values;
    const array = layout.build(own);
    const pump = new LinearPump(array, omega, 1 / (1 + problem.stern), reactionsOf(problem));
    const sensitivity = workspace.briefly(() => {
      const differentiate = pump.solve(workspace);
      return freeCount > 0 ? differentiate() : undefined;
    });
    const gradient = (): Float64Array => {
      const others = sensitivity && freeCount > 1 ? layout.pullback(own, array, sensitivity) : [];
      const derivatives = [sensitivity?.frequency ?? 0, ...Array.from(others)];
      return this.byShares(derivatives, values).map((derivative) => -derivative);
    };
    return { shares, pump, value: -pump.velocity(), gradient };
  }

  private byShares(derivatives: number[], values: number[]): Float64Array {
    return Float64Array.from(this.variables, (variable, k) =>
      k < this.freeCount ? derivatives[k] * rateOf(variable, values[k]) : 0,
    );
  }
}
