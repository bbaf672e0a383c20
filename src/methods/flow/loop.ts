import { InputError } from '../../core/errors.ts';
import { clamp, mean } from '../../core/numbers.ts';
import { seeded } from '../../core/random.ts';
import { designBounds } from '../../density/design-space.ts';
import { VOLUME_TOLERANCE } from '../../density/inspection.ts';
import { advance } from '../../density/loop.ts';
import { restDetector } from '../../density/schedule.ts';
import { greyness } from '../../design/greyness.ts';
import { brinkman } from '../../design/interpolation.ts';
import { FREE } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { passiveCells } from '../../problem/selection.ts';
import { formatPercent } from '../../views/wording.ts';
import type { Bounds } from '../../optimize/bounds.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import { blockageWarnings, warningsFor } from './inspection.ts';
import { flowPhysics, type FlowPhysics } from './physics.ts';
import type { FlowProblem } from './schema.ts';

/** The density is 1 in solid, as in every method. The paper's γ is 1 in fluid. */
const complement = (values: Float64Array): Float64Array => values.map((value) => 1 - value);

/** α_max = η / (Da ℓ²) */
const mostFriction = ({ darcy, referenceLength }: FlowProblem): number =>
  1 / (darcy * referenceLength ** 2);

/** A design for another problem fades by this share, or its walls would hold the channels where they were. */
const FADE = 0.3;

function boundsOf(problem: FlowProblem): Bounds {
  const bounds = designBounds(
    passiveCells(problem).map((state) => (state === FREE ? FREE : 1 - state)),
  );
  const least = mean(bounds.lower);
  if (least <= problem.fluidFraction + 1e-12) return bounds;
  throw new InputError(
    `Kept fluid fills ${formatPercent(least)} of the domain, but the fluid fraction allows ` +
      `${formatPercent(problem.fluidFraction)}. Raise the fluid fraction or keep less fluid.`,
    ['fluidFraction'],
  );
}

function startingFluid(
  problem: FlowProblem,
  { lower, upper }: Bounds,
  start?: Start,
): Float64Array {
  const { initial, fluidFraction, domain } = problem;
  const random = seeded(initial.seed);
  const fade = start?.warm ? FADE : 0;
  const gamma = start
    ? complement(resample(start.design, cellShape(domain))).map(
        (value) => value + fade * (fluidFraction - value),
      )
    : lower.map(() => initial.fluid * (1 - initial.noise * random()));
  return gamma.map((value, e) => clamp(value, lower[e], upper[e]));
}

function describe(
  { domain }: FlowProblem,
  physics: FlowPhysics,
  gamma: Float64Array,
  gradient: Float64Array,
): Pick<Frame, 'metrics' | 'fields' | 'solver'> {
  const shape = cellShape(domain);
  const density = (): Field => ({ shape, data: complement(gamma) });
  const fluid = mean(gamma);
  return {
    metrics: { volume: 1 - fluid, fluid, greyness: greyness(gamma), ...physics.metrics() },
    fields: {
      ...physics.fields,
      density,
      design: density,
      gamma: () => ({ shape, data: gamma }),
      sensitivity: () => ({ shape, data: gradient }),
    },
    solver: physics.solver(),
  };
}

/**
 * Olesen, Okkels and Bruus: solve the flow by Newton's method, solve its adjoint, and let MMA move γ
 * within the limit on fluid. There is no filter. It runs at a tenth of q first, and then at q.
 */
export function* designFlow(
  problem: FlowProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { fluidFraction, convexity, continuation, optimizer, stop } = problem;
  const bounds = boundsOf(problem);
  const physics = flowPhysics(problem, workspace);
  const gamma = startingFluid(problem, bounds, start);
  const evenly = gamma.map(() => 1 / gamma.length);
  const gradual = continuation.convexity && start?.warm !== false;
  const warnings = warningsFor(problem);
  let iteration = 0;

  for (const q of gradual ? [convexity / 10, convexity] : [convexity]) {
    const last = q === convexity;
    const toFriction = brinkman(gamma.length, q, mostFriction(problem));
    // A low price lets a start with too much fluid shed it slowly. In the end the limit must hold.
    const violationCost = Math.max(
      optimizer.violationCost,
      last ? SVANBERG_SETTINGS.violationCost : 0,
    );
    const mma = new MovingAsymptotes(bounds, 1, {
      ...SVANBERG_SETTINGS,
      move: optimizer.move,
      violationCost,
    });
    const atRest = restDetector(problem);

    for (let step = 1, settled = false; !settled; step++) {
      const alpha = toFriction(gamma);
      const objective = physics.objective(alpha.value);
      const gradient = alpha.pullback(objective.pullback(1));
      const scale = Math.max(physics.scale, Math.abs(objective.value));
      const excess = { value: mean(gamma) - fluidFraction, gradient: evenly };
      const change = advance(
        gamma,
        mma.update(
          gamma,
          gradient.map((derivative) => derivative / scale),
          [excess],
        ),
      );

      const feasible = mean(gamma) <= fluidFraction + VOLUME_TOLERANCE;
      settled =
        (atRest(change, objective.value) && feasible) || (!last && step >= continuation.every);
      const exhausted = ++iteration >= stop.maxIterations;
      const outcome = last && settled ? 'converged' : exhausted ? 'max-iterations' : undefined;
      const overfull = `The run ended with too much fluid, at ${formatPercent(mean(gamma))}. Allow it more iterations.`;
      yield {
        ...describe(problem, physics, gamma, gradient),
        iteration,
        objective: objective.value,
        change,
        warnings: [
          ...warnings,
          ...(outcome && !feasible ? [overfull] : []),
          ...(outcome ? blockageWarnings(problem, gamma) : []),
        ],
        outcome,
      };
      if (outcome) return;
    }
  }
}

/** The flow through a density as it is given. */
export function analyseFlow(
  problem: FlowProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const gamma = complement(resample(density, cellShape(problem.domain)));
  const physics = flowPhysics(problem, workspace);
  const alpha = brinkman(gamma.length, problem.convexity, mostFriction(problem))(gamma);
  const { value: objective, pullback } = physics.objective(alpha.value);
  const frame = describe(problem, physics, gamma, alpha.pullback(pullback(1)));
  return { ...frame, iteration: 1, objective, change: 0, warnings: [] };
}
