import { InputError, unlessItFails } from '../../core/errors.ts';
import { formatNumber, largestSize } from '../../core/numbers.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { difference } from '../../linalg/dense.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { convergenceTest, outcomeOf } from '../../optimize/stopping.ts';
import { benchOf, frameOf, fromRest, penetrationWarnings, type Loaded } from './analysis.ts';
import type { Bench } from './frame.ts';
import { Monolithic } from './monolithic.ts';
import type { Design } from './objective.ts';
import { atRest } from './path.ts';
import type { ContactDesign } from './schema.ts';
import { staggered } from './staggered.ts';
import { levelFrom, startingLevel } from './start.ts';

/** The objective is watched over so many steps, and the design is loaded from rest as often. */
const WINDOW = 10;

const MOST_SLIPS = 4;

/** Δt starts at 1, and grows near an optimum. A run that ends below this is stuck. */
const STUCK_TIME_STEP = 1e-3;

function requireRoom({ volumeFraction }: ContactDesign, { field }: Bench): void {
  const [least] = feasibleFractions(field.passive);
  if (least < volumeFraction) return;
  throw new InputError(
    `Kept solid fills ${formatNumber(100 * least, 3)} % of the domain, which leaves nothing to design with. Raise the volume fraction.`,
    ['volumeFraction'],
  );
}

/** The same again, or nothing if from rest it takes a worse way than the one that the optimizer saw. */
function confirmed(problem: ContactDesign, bench: Bench, design: Design): Loaded | undefined {
  const loaded = unlessItFails(() => fromRest(problem, bench, design.level));
  return loaded && loaded.objective < 1.01 * design.objective + 1e-6 ? loaded : undefined;
}

function endWarnings({ target }: ContactDesign, metrics: Frame['metrics']): string[] {
  // In a linear body the forces are as the displacements.
  if (Math.abs(metrics.reactionRatio) * target.clearance < 1.5)
    return [
      'This design makes little use of contact. Start from a gap between the parts, or widen the edges.',
    ];
  if (metrics.slips === MOST_SLIPS)
    return ['It stopped early: one step more, and the parts would slip past each other.'];
  return metrics.timeStep < STUCK_TIME_STEP
    ? ['It stopped short of an optimum: near slipping, even the shortest step fails.']
    : [];
}

/**
 * Bluhm, Sigmund and Poulios: χ flows down the objective in steps of a pseudo-time. Each state comes from the
 * last design's, which may balance a hook on a tip that no push from rest would meet. So the design is loaded
 * from rest now and then. If that fails it is taken back, and from then on every step is tried so.
 */
export function* designContact(
  problem: ContactDesign,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const bench = benchOf(problem, workspace);
  const { volumeFraction, stop } = problem;
  requireRoom(problem, bench);
  const { field, body } = bench;
  const stepper =
    problem.scheme === 'staggered'
      ? staggered(problem, field, body)
      : new Monolithic(problem, field, body);
  const level = start ? levelFrom(problem.domain, start.design) : startingLevel(problem);
  let sound = fromRest(problem, bench, level);
  let present: Design = sound;
  let slips = 0;
  const stallTest = (): ReturnType<typeof convergenceTest> =>
    convergenceTest({ stall: stop.stall, window: WINDOW + 1 });
  let hasStalled = stallTest();

  for (let iteration = 1; ; iteration++) {
    // The first frame is the start.
    const before = present;
    const next = iteration === 1 ? present : unlessItFails(() => stepper.improve(before));
    present = next ?? present;
    // C tends to 0, so its tolerance is absolute. That is a relative one on exp C.
    let settled = hasStalled(Infinity, Math.exp(present.objective)) || !next;
    const last = iteration >= stop.maxIterations;

    if (present !== sound && (settled || last || slips > 0 || iteration % WINDOW === 0)) {
      const loaded = confirmed(problem, bench, present);
      present = sound = loaded ?? sound;
      if (!loaded) {
        [hasStalled, settled] = [stallTest(), ++slips === MOST_SLIPS];
        stepper.timeStep = slips === 1 ? 1 : stepper.timeStep / 4;
      }
    }
    const path = present === sound ? sound.path : [atRest(body), ...present.stations];
    const faults = settled || last ? penetrationWarnings(bench, { ...present, path }) : [];
    const feasible = present.volume < volumeFraction + 0.002 && faults.length === 0;
    const infeasible = settled && !feasible;
    const outcome = outcomeOf(stop, iteration, { converged: settled, infeasible });
    const frame = frameOf(bench, { ...present, path });
    const metrics = { ...frame.metrics, timeStep: stepper.timeStep, slips };
    yield {
      ...frame,
      metrics,
      iteration,
      change: largestSize(difference(present.level, before.level)),
      warnings: outcome ? [...faults, ...endWarnings(problem, metrics)] : [],
      outcome,
    };
    if (outcome) return;
  }
}
