import { InputError } from '../../core/errors.ts';
import { mean } from '../../core/numbers.ts';
import { seeded } from '../../core/random.ts';
import { isConstrained } from '../../density/keys/features.ts';
import type { DensityModel } from '../../density/model.ts';
import { brinkman } from '../../design/interpolation.ts';
import { feasibleFractions } from '../../design/passive.ts';
import type { Optimizer, Stage } from '../../optimize/formulation.ts';
import { annotated, type RunContext } from '../../optimize/frame.ts';
import { withSvanbergSteps } from '../../optimize/mma.ts';
import { gridCells } from '../../problem/cells.ts';
import { passiveCells } from '../../problem/selection.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import { formatPercent } from '../../views/wording.ts';
import { blockageWarnings, warningsFor } from './inspection.ts';
import { flowPhysics } from './physics.ts';
import type { FlowProblem } from './schema.ts';

/** The density is 1 in solid, as in every method. The paper's γ is 1 in fluid. */
const complement = (values: Float64Array): Float64Array => values.map((value) => 1 - value);

/** A design for another problem fades by this share, or its walls would hold the channels where they were. */
const FADE = 0.3;

/** A low price lets a start with too much fluid shed it slowly. In the last stage the limit must hold. */
function withPricedFluid(mma: Optimizer, problem: FlowProblem, usualObjective: number): Optimizer {
  let priced = false;
  return {
    restart(stage) {
      priced = stage.penalty < problem.convexity;
      mma.restart?.(stage);
    },
    step(x, evaluation, move) {
      const size = Math.max(usualObjective, Math.abs(evaluation.objectives[0].value));
      if (priced) evaluation.budgets[0].price = (problem.optimizer.violationCost * size) / x.length;
      return mma.step(x, evaluation, move);
    },
  };
}

/**
 * Olesen, Okkels and Bruus: solve the flow by Newton's method, solve its adjoint, and let MMA move γ
 * within the limit on fluid. There is no filter. It runs at a tenth of q first, and then at q, which is its penalty.
 */
export function flowModel(problem: FlowProblem, { workspace, start }: RunContext): DensityModel {
  const { fluidFraction, convexity, initial, optimizer } = problem;
  const cells = gridCells(problem.domain, passiveCells(problem), workspace);
  const physics = flowPhysics(problem, workspace);
  // α_max = η / (Da ℓ²)
  const mostFriction = 1 / (problem.darcy * problem.referenceLength ** 2);
  const random = seeded(initial.seed);

  function stages(usual: Stage[]): Stage[] {
    const leastFluid = 1 - feasibleFractions(cells.passive)[1];
    if (leastFluid > fluidFraction + 1e-12)
      throw new InputError(
        `Kept fluid fills ${formatPercent(leastFluid)} of the domain, but the fluid fraction allows ` +
          `${formatPercent(fluidFraction)}. Raise the fluid fraction or keep less fluid.`,
        ['fluidFraction'],
      );
    const own = isConstrained(problem) ? usual : [withSvanbergSteps(usual[0], optimizer.move)];
    const gradual = problem.continuation.convexity && start?.warm !== false;
    return gradual ? [{ ...own[0], penalty: convexity / 10 }, ...own] : own;
  }

  return {
    cells,
    solver: physics.solver,
    settings: { volumeFraction: 1 - fluidFraction, penalty: convexity },
    seed: start
      ? undefined
      : cells.volumes.map(() => 1 - initial.fluid * (1 - initial.noise * random())),
    fade: FADE,
    pathDependent: true,
    volumeLimits: [{ cells, fraction: 1 - fluidFraction, lower: true }],
    stages,
    optimizer: (usual) => withPricedFluid(usual, problem, physics.scale),
    warnings: warningsFor(problem),
    solve(density, q) {
      const alpha = brinkman(density.length, q, mostFriction)(complement(density));
      const { value, pullback } = physics.objective(alpha.value);
      return {
        objectives: () => [{ value, gradient: alpha.pullback(pullback(-1)) }],
        describe: (shown) => ({
          metrics: { fluid: 1 - mean(shown), ...physics.metrics() },
          fields: { ...physics.fields, gamma: () => cells.toField(complement(shown)) },
        }),
      };
    },
    decorate(frame) {
      const density = frame.outcome && frame.fields.density?.().data;
      if (!density) return frame;
      const { fluid } = frame.metrics;
      const overfull = `The run ended with too much fluid, at ${formatPercent(fluid)}. Allow it more iterations.`;
      const notes = fluid > fluidFraction + VOLUME_TOLERANCE ? [overfull] : [];
      return annotated(frame, { warnings: [...notes, ...blockageWarnings(problem, density)] });
    },
  };
}
