// After Gomes and Palacios: first the best behaviour, by any grey layout, and then a light layout that behaves alike.
import { unlessItFails, explained, NumericalError } from '../../core/errors.ts';
import { designBounds, startingDesign } from '../../density/start.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import { breachesOf, exteriorPenalty, type Progress } from '../../optimize/exterior-penalty.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { verdictOn } from '../../optimize/verdict.ts';
import { divergenceOf } from './coupling.ts';
import { describeWing } from './description.ts';
import { inverseDesign } from './inverse-design.ts';
import { baselineOf, flyBoth, wingFilter, type Flights, type WingAnalysis } from './layout.ts';
import { leastDrag } from './least-drag.ts';
import { numbered } from './numbering.ts';
import type { WingProblem } from './schema.ts';
import { Wing } from './wing.ts';

/** At a penalty of 3 this is about as stiff as the baseline. */
const START = 0.8;

const FIRST_STEP = { tolerance: 0.01, growth: 4, stall: 0.01 };
const SECOND_STEP = { tolerance: 0.1, growth: 2, stall: 0.1 };

/** In step 2 it comes with step 1's result. */
type Step = Progress<WingAnalysis> & { first?: Progress<WingAnalysis> };

function* bothSteps(wing: Wing, baseline: Flights, given?: Start): Generator<Step, Step> {
  const { domain, optimizer, wing: settings } = wing.problem;
  const bounds = designBounds(wing.passive);
  const even = { domain, volumeFraction: START, initial: { noise: 0, seed: 1 } };
  const uniform = startingDesign(even, bounds);
  const densityMap = wingFilter(wing);

  const stage = leastDrag(wing, densityMap(), baseline);
  // A light layout may not fly in the changed problem, so it is taken halfway back to the start.
  const halfway = given && startingDesign(even, bounds, { ...given, warm: true }, { fade: 0.5 });
  const start =
    halfway && unlessItFails(() => stage(halfway).gradient([0, 0, 0])) ? halfway : uniform;
  const first = yield* exteriorPenalty([stage], start, bounds, {
    ...FIRST_STEP,
    ...optimizer,
    round: optimizer.round / 2,
    most: settings.firstIterations,
  });

  try {
    const stages = inverseDesign(wing, densityMap, first.analysis);
    const second = exteriorPenalty(stages, uniform, bounds, { ...SECOND_STEP, ...optimizer });
    for (;;) {
      const { value, done } = second.next();
      if (done) return { ...value, feasible: value.feasible && first.feasible, first };
      yield { ...value, first };
    }
  } catch (error) {
    if (!(error instanceof NumericalError)) throw error;
    return { ...first, feasible: false, first };
  }
}

/** Fully coupled and from rest, as a real wing would meet the air. */
function testFlight(wing: Wing, density: Float64Array): Flights {
  wing.setDensity(density);
  const flights = flyBoth(wing);
  if (flights.some((flown) => divergenceOf(wing, flown) >= 1))
    throw new NumericalError('The wing diverges.');
  return flights;
}

/** What a run ends on: step 2's layout if that passes the test flight, and else step 1's. */
function conclusion(wing: Wing, last: Step): { shown: Step; faults: string[] } {
  const { first } = last;
  const faults =
    first?.feasible === false
      ? ['Step 1 did not meet its limits. Loosen them, or raise wing.firstIterations.']
      : [];
  const flights = unlessItFails(() => testFlight(wing, last.analysis.density));
  if (flights && last.design !== first?.design)
    return { shown: { ...last, analysis: { ...last.analysis, flights } }, faults };
  faults.push(
    first
      ? 'Step 2 found no layout that flies steadily, so this is step 1’s. Thicken the skin, or shed less lift.'
      : 'From rest, this layout finds no steady flight. Thicken the skin, or shed less lift.',
  );
  return { shown: first ?? last, faults };
}

export function* designWing(
  problem: WingProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const wing = new Wing(problem, workspace);
  const baseline = baselineOf(wing);
  const shape = cellShape(problem.domain);
  const course = bothSteps(wing, baseline, start);

  for (const { progress, outcome, ...count } of numbered(course, problem.stop)) {
    const { shown, faults } = outcome
      ? conclusion(wing, progress)
      : { shown: progress, faults: [] };
    if (outcome === 'infeasible' && faults.length === 0)
      faults.push('Step 2 did not reach step 1’s shapes. Raise its tolerance.');
    const frame = describeWing(wing, baseline, shown.analysis);
    const first = (shown.first ?? shown).analysis;
    const { dragRatio, volume, greyness } = describeWing(wing, baseline, first).metrics;
    yield {
      ...frame,
      ...count,
      metrics: {
        ...frame.metrics,
        step: shown.first ? 2 : 1,
        firstDragRatio: dragRatio,
        firstVolume: volume,
        firstGreyness: greyness,
        firstBreach: Math.max(...breachesOf(first).map(Math.abs)),
      },
      fields: {
        ...frame.fields,
        design: () => ({ shape, data: shown.design }),
        firstStep: () => ({ shape, data: first.density }),
      },
      ...(outcome &&
        verdictOn(outcome, [], frame.warnings, { fault: faults.join(' '), notes: [] })),
    };
  }
}

export function analyseWing(
  problem: WingProblem,
  given: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const wing = new Wing(problem, workspace);
  const baseline = baselineOf(wing);
  const density = resample(given, cellShape(problem.domain)).map((value, e) =>
    wing.passive[e] < 0 ? value : wing.passive[e],
  );
  const flights = explained(
    'This layout cannot fly so. Lower the speed, or give it more material.',
    () => testFlight(wing, density),
  );
  return describeWing(wing, baseline, { density, flights });
}
