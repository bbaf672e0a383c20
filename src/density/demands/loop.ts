import { NumericalError } from '../../core/errors.ts';
import { mean } from '../../core/numbers.ts';
import { greyness } from '../../design/greyness.ts';
import { combine } from '../../linalg/dense.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { designBounds, startingDesign } from '../design-space.ts';
import { requireBudget, volumeWarnings, VOLUME_TOLERANCE, warningsFor } from '../inspection.ts';
import { advance, LIMIT_TOLERANCE } from '../loop.ts';
import { restDetector, stagesOf } from '../schedule.ts';
import { constraintsOf } from './constraints.ts';
import { withSuitableSettings, type DemandingProblem } from './settings.ts';
import { shapingOf } from './shaping.ts';
import { Stepper } from './step.ts';
import { worstOf, type Findings, type Study } from './study.ts';
import { surveyor, type Survey } from './survey.ts';
import { greyWarnings, stuckDetector, verdictOn } from './verdict.ts';

/** Limits answer a step so sharply that steps are this much shorter. */
const LIMIT_CAUTION = 2;

/** A step that multiplies the worst limit's ratio by this has cut a member, and is mostly taken back. */
const COLLAPSE = { growth: 2, passive: 0.3, tries: 3 };

/** Once the last stage has had its turn, steps shrink: slowly, while a limit is still far from met. */
const COOLING = { rate: 0.96, slowRate: 0.99, near: 1.02 };

/** Unless the problem sets its own: the run has converged once the objective stays within this share. */
const STALL = 2e-3;

/** The part of a frame that any density has, designed or given. */
function describe(
  problem: DemandingProblem,
  { system }: Study,
  findings: Findings,
  density: Field,
): Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver' | 'constraints'> {
  const { objectives, limits, metrics, fields } = findings;
  const volume = mean(density.data);
  const objective = worstOf(objectives)?.value ?? volume;
  if (!Number.isFinite(objective))
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');
  const tightest = worstOf(limits);
  const steering = problem.minimize === 'volume' ? tightest : worstOf(objectives);
  return {
    objective,
    metrics: {
      volume,
      greyness: greyness(density.data),
      ...metrics,
      ...(tightest && { limitRatio: tightest.value }),
    },
    fields: {
      ...fields,
      density: () => density,
      design: () => density,
      sensitivity: () => ({ ...density, data: combine([-1, steering?.gradient ?? density.data]) }),
    },
    solver: system.name,
    constraints: constraintsOf(problem, findings),
  };
}

/** Without a budget, the volume fraction is only that of a fresh start, and a given start keeps its own. */
function seedOf(problem: DemandingProblem, start?: Start): DemandingProblem {
  if (problem.minimize !== 'volume' || !start) return problem;
  return { ...problem, volumeFraction: Math.max(0.01, mean(Float64Array.from(start.design.data))) };
}

const tightness = ({ limits }: Survey): number => Math.max(1, worstOf(limits)?.value ?? 1);

/**
 * The density method with more than one function to mind: each step surveys the design, and MMA lowers the
 * worst objective within all the limits. A frame shows the design that was analysed, so what it says of a
 * limit is true of what it shows.
 */
export function* designUnderLimits(
  written: DemandingProblem,
  study: Study,
  { workspace, start, accelerator }: RunContext,
): Generator<Frame, void> {
  const [problem, replaced] = withSuitableSettings(written);
  const { volumeFraction, optimizer, continuation, stop } = problem;
  const budgeted = problem.minimize !== 'volume';
  const shaping = shapingOf(problem, workspace, study.passive);
  const { passive } = shaping;
  const bounds = designBounds(passive);
  const shape = cellShape(problem.domain);
  const design = startingDesign(seedOf(problem, start), bounds, start);
  const stages = stagesOf(problem);
  if (budgeted)
    requireBudget(problem, passive, () =>
      mean(shaping.densityMap(stages.at(-1)?.beta, 'nominal')(bounds.lower).value),
    );
  const warnings = [
    ...replaced,
    ...shaping.warnings,
    ...warningsFor(budgeted ? problem : { ...problem, volumeFraction: 0 }, passive),
  ];
  const surveyAt = surveyor(problem, study, shaping, accelerator);
  let iteration = 0;

  for (const stage of stages) {
    const last = stage === stages.at(-1);
    const surveyOf = surveyAt(stage);
    let survey = surveyOf(design);
    const stepper = new Stepper(
      bounds,
      optimizer.move / stage.caution / (survey.limits.length > 0 ? LIMIT_CAUTION : 1),
    );
    const atRest = restDetector(
      { stop: { ...stop, change: 0, stall: stop.stall ?? STALL }, optimizer },
      stage,
    );
    const isStuck = stuckDetector();

    for (let step = 1; ; step++) {
      if (last && step > continuation.every)
        stepper.cool(tightness(survey) < COOLING.near ? COOLING.rate : COOLING.slowRate);
      const analysed = design.slice();
      const change = advance(design, stepper.next(design, survey));

      const frame = describe(problem, study, survey, { shape, data: survey.density });
      const { volume } = frame.metrics;
      const feasible =
        tightness(survey) <= 1 + LIMIT_TOLERANCE &&
        (!budgeted || volume <= volumeFraction + VOLUME_TOLERANCE);
      const stuck = last && isStuck(Math.max(tightness(survey), survey.budgets.at(0)?.value ?? 1));
      const settled = atRest(change, frame.objective) && feasible;
      const exhausted = ++iteration >= stop.maxIterations;
      const outcome = stuck
        ? 'infeasible'
        : last && settled
          ? 'converged'
          : exhausted
            ? 'max-iterations'
            : undefined;
      yield {
        ...frame,
        iteration,
        change,
        metrics: { ...frame.metrics, ...(stage.beta && { beta: stage.beta }) },
        fields: { ...frame.fields, design: () => ({ shape, data: analysed }) },
        warnings: outcome
          ? [
              ...verdictOn(problem, survey.limits, stuck),
              ...greyWarnings(frame.metrics.greyness, stage.beta),
              ...warnings,
              ...(budgeted ? volumeWarnings(problem, passive, volume) : []),
            ]
          : warnings,
        outcome,
      };
      if (outcome) return;
      if (!last && (settled || step >= continuation.every)) break;

      const bearable = COLLAPSE.growth * tightness(survey);
      survey = surveyOf(design);
      for (let tries = 0; tries < COLLAPSE.tries && tightness(survey) > bearable; tries++) {
        design.set(combine([COLLAPSE.passive, design], [1 - COLLAPSE.passive, analysed]));
        stepper.cool(0.7);
        survey = surveyOf(design);
      }
    }
  }
}

/** The objective and the fields of a density as it is given. */
export function analyseUnderLimits(
  problem: DemandingProblem,
  study: Study,
  given: Field<ArrayLike<number>>,
): Frame {
  const shape = cellShape(problem.domain);
  const data = resample(given, shape);
  const frame = describe(problem, study, study.analyst()(data, problem.penalty), { shape, data });
  return { ...frame, iteration: 1, change: 0, warnings: [] };
}
