import type { Solid } from '../../fem/assembly/solid.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { combinedApproximations, type Pair } from './approximations.ts';
import type { ReanalysisProblem } from './schema.ts';
import { STRATEGIES, type Strategy } from './strategies.ts';

/** The first designs change too fast for old factors. */
const FRESH_DESIGNS = 5;

/** A stale tangent can pass the approximations' test while Newton's method stalls. */
const MOST_STALE_STEPS = 10;

/** An equilibrium whose Newton steps and adjoints use old factors for as long as those serve. */
export class Reanalysis extends Equilibrium {
  readonly work = { adjoints: 0, substitutions: 0, fallbacks: 0 };
  private design = 1;
  /** In this design. */
  private steps = 0;
  private assembled = false;

  private readonly pair: Pair = {
    substitute: (vector) => {
      this.work.substitutions++;
      this.solver.substitute(vector, vector);
    },
    subtractProduct: (target, vector) =>
      this.solver.matrices.subtractProduct(target, vector, false),
  };

  constructor(
    workspace: Workspace,
    solid: Solid,
    private readonly settings: ReanalysisProblem['reanalysis'],
  ) {
    super(workspace, solid);
  }

  private get strategy(): Strategy {
    return STRATEGIES[this.design <= FRESH_DESIGNS ? 'N' : this.settings.strategy];
  }

  nextDesign(): void {
    this.design++;
    [this.steps, this.assembled] = [0, false];
  }

  override findStep(state: Float64Array, residual: Float64Array, step: Float64Array): void {
    const { factors, assembles } = this.strategy;
    const due = factors === 'design' || this.design % this.settings.period === 0;
    const fresh = factors === 'step' || (this.steps === 0 && due) || this.steps >= MOST_STALE_STEPS;
    this.steps++;
    this.counts.newtonSteps++;
    if (fresh) return this.solveAfresh(state, residual, step);
    if (assembles === 'never') {
      step.set(residual);
      return this.pair.substitute(step);
    }
    if (assembles === 'step' || !this.assembled) this.linearize(state);
    this.assembled = true;
    this.approximate(state, residual, step, this.settings.stepTolerance);
  }

  /** Always with the true tangent at the state, which is symmetric. */
  override adjoints(state: Float64Array, ...probes: Float64Array[]): Float64Array[] {
    return probes.map((probe) => {
      const [side, solution] = [this.restrict(probe), new Float64Array(this.freeCount)];
      this.work.adjoints++;
      if (this.strategy.adjoint) {
        this.linearize(state);
        this.approximate(state, side, solution, this.settings.adjointTolerance);
      } else this.solveAfresh(state, side, solution);
      return this.expand(solution);
    });
  }

  private approximate(
    state: Float64Array,
    side: Float64Array,
    solution: Float64Array,
    tolerance: number,
  ): void {
    if (combinedApproximations(this.pair, side, solution, tolerance) !== undefined) return;
    this.work.fallbacks++;
    this.solveAfresh(state, side, solution);
  }

  private solveAfresh(state: Float64Array, side: Float64Array, solution: Float64Array): void {
    this.factor(state);
    this.work.substitutions++;
    this.solver.solve(side, solution);
  }
}
