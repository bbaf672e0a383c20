import { InputError, unlessItFails } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { feasibleFractions } from '../../design/passive.ts';
import { largestSize } from '../../fem/solve/equilibrium.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { cellsAround } from '../../mesh/pieces.ts';
import { nodesOf } from '../../problem/selection.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { DesignField } from './design-field.ts';
import { describe, type Bench } from './frame.ts';
import { Monolithic } from './monolithic.ts';
import { controlPoints } from './objective.ts';
import { atRest, pushByHand, pushThrough, type Station } from './path.ts';
import { penetrationDepth } from './penetration.ts';
import { PushedBody } from './pushed-body.ts';
import { Rig } from './rig.ts';
import type { ContactDesign, ContactProblem } from './schema.ts';
import { Staggered } from './staggered.ts';
import { levelFrom, startingLevel } from './start.ts';
import { designOf, type Design, type Stepper } from './stepper.ts';

/** The pusher goes this share of the domain's longer side at a time. */
const STRIDE = 1 / 40;

/** The objective is watched over so many steps, and the design is loaded from rest as often. */
const WINDOW = 10;

const MOST_SLIPS = 4;

/** Δt starts at 1, and grows near an optimum. A run that ends below this is stuck. */
const STUCK_TIME_STEP = 1e-3;

/** Solid may overlap by this share of a cell, since contact is enforced only at the void's Gauss points. */
const MOST_OVERLAP = 0.1;

const SCHEMES = { staggered: Staggered, monolithic: Monolithic };

const strideOf = ({ domain }: ContactProblem): number => STRIDE * Math.max(...domain.size);

function benchOf(problem: ContactProblem, workspace: Workspace): Bench {
  if (Math.abs(problem.pusher.travel) > 2 * Math.max(...problem.domain.size))
    throw new InputError('The pusher travels over twice the domain’s length. Shorten it.', [
      'pusher',
    ]);
  const body = new PushedBody(workspace, new Rig(problem));
  return { problem, body, field: new DesignField(problem) };
}

/** Tells whether solid has sunk into solid at a station. */
function penetrationTest(
  { problem, field, body: { rig } }: Bench,
  level: Float64Array,
): (station: Station) => boolean {
  const depthAt = penetrationDepth(problem.domain, rig.mesh, field.density(level));
  return ({ state }) => depthAt(state) > MOST_OVERLAP * rig.cellSide;
}

const penetrationAt = ({ displacement }: Station): string =>
  `Solid penetrates solid at a travel of ${formatNumber(displacement, 3)}, so the force from there on is wrong. ` +
  'Shorten the travel, or raise the regularization.';

/** With no target nothing is designed, and the objective is the pusher's force. */
function pushScene(problem: ContactProblem, workspace: Workspace): Frame {
  const bench = benchOf(problem, workspace);
  const { field, body } = bench;
  const { domain } = problem;
  const touched = nodesOf(domain, problem.pusher.at, ['pusher']).flatMap((node) =>
    cellsAround(domain, node),
  );
  if (!touched.some((cell) => field.passive[cell] === 1))
    throw new InputError(
      'The pusher touches no solid. Move it, paint solid under it, or give a target.',
      ['pusher'],
    );
  const level = new Float64Array(field.mesh.nodeCount);
  field.fill(level, body.rig.filling);
  const { travel: displacement, ...pusher } = problem.pusher;
  const penetrates = penetrationTest(bench, level);
  const scene = JSON.stringify({ ...problem, pusher });
  const path = pushByHand(body, scene, displacement, strideOf(problem), penetrates);
  const frame = describe(bench, level, path);
  const warnings = path.slice(-1).filter(penetrates).map(penetrationAt);
  return { ...frame, objective: frame.metrics.force, iteration: 1, change: 0, warnings };
}

function requireRoom({ volumeFraction }: ContactDesign, { field }: Bench): void {
  const [least] = feasibleFractions(field.passive);
  if (least < volumeFraction) return;
  throw new InputError(
    `Kept solid fills ${formatNumber(100 * least, 3)} % of the domain, which leaves nothing to design with. Raise the volume fraction.`,
    ['volumeFraction'],
  );
}

/** A design with its whole load path. */
type Loaded = Design & { path: Station[] };

function fromRest(problem: ContactDesign, bench: Bench, level: Float64Array): Loaded {
  const { field, body } = bench;
  if (problem.pusher.travel === 0)
    throw new InputError('The pusher does not move, so it can feel no force. Give it a travel.', [
      'pusher',
    ]);
  const stops = controlPoints(problem).map(({ displacement }) => displacement);
  field.fill(level, body.rig.filling);
  const path = pushThrough(body, stops, strideOf(problem));
  const stations = path.filter(({ displacement }) => stops.includes(displacement));
  return { ...designOf(problem, field, level, stations), path };
}

function penetrationWarnings(bench: Bench, { level, path }: Loaded): string[] {
  const first = path.find(penetrationTest(bench, level));
  return first ? [penetrationAt(first)] : [];
}

function frameOf(bench: Bench, { level, stations, objective, path }: Loaded): Frame {
  const frame = describe(bench, level, path);
  const [{ force: clearanceForce }, { force }] = stations;
  const metrics = { ...frame.metrics, clearanceForce, reactionRatio: force / clearanceForce };
  return { ...frame, metrics, objective, iteration: 1, change: 0, warnings: [] };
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
function* design(problem: ContactDesign, { workspace, start }: RunContext): Generator<Frame, void> {
  const bench = benchOf(problem, workspace);
  const { volumeFraction, stop } = problem;
  requireRoom(problem, bench);
  const stepper: Stepper = new SCHEMES[problem.scheme](problem, bench.field, bench.body);
  const level = start ? levelFrom(problem.domain, start.design) : startingLevel(problem);
  let sound = fromRest(problem, bench, level);
  let present: Design = sound;
  let slips = 0;
  let objectives: number[] = [];

  for (let iteration = 1; ; iteration++) {
    // The first frame is the start.
    const before = present;
    const next = iteration === 1 ? present : unlessItFails(() => stepper.improve(before));
    present = next ?? present;
    objectives.push(present.objective);
    const gain = (objectives.at(-1 - WINDOW) ?? Infinity) - present.objective;
    let settled = !next || Math.abs(gain) < stop.stall;
    const last = iteration >= stop.maxIterations;

    if (present !== sound && (settled || last || slips > 0 || iteration % WINDOW === 0)) {
      const loaded = confirmed(problem, bench, present);
      present = sound = loaded ?? sound;
      if (!loaded) {
        [objectives, settled] = [[], ++slips === MOST_SLIPS];
        stepper.timeStep = slips === 1 ? 1 : stepper.timeStep / 4;
      }
    }
    const path = present === sound ? sound.path : [atRest(bench.body), ...present.stations];
    const faults = settled || last ? penetrationWarnings(bench, { ...present, path }) : [];
    const feasible = present.volume < volumeFraction + 0.002 && faults.length === 0;
    const limited = last ? 'max-iterations' : undefined;
    const outcome = settled ? (feasible ? 'converged' : 'infeasible') : limited;
    const frame = frameOf(bench, { ...present, path });
    const metrics = { ...frame.metrics, timeStep: stepper.timeStep, slips };
    yield {
      ...frame,
      metrics,
      iteration,
      change: largestSize(present.level.map((value, node) => value - before.level[node])),
      warnings: outcome ? [...faults, ...endWarnings(problem, metrics)] : [],
      outcome,
    };
    if (outcome) return;
  }
}

export function* runContact(problem: ContactProblem, context: RunContext): Generator<Frame, void> {
  if ('target' in problem) yield* design(problem, context);
  else {
    const frame = pushScene(problem, context.workspace);
    yield { ...frame, outcome: frame.warnings.length > 0 ? 'infeasible' : 'converged' };
  }
}

/** Without its nodal values, a density stands for them. A scene to push is what it keeps. */
export function analyseContact(
  problem: ContactProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  nodal = density,
): Frame {
  if (!('target' in problem)) return pushScene(problem, workspace);
  const bench = benchOf(problem, workspace);
  const loaded = fromRest(problem, bench, levelFrom(problem.domain, nodal));
  return { ...frameOf(bench, loaded), warnings: penetrationWarnings(bench, loaded) };
}
