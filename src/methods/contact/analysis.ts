// Pushing a given design from rest, and what is wrong with the outcome.
import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { cellsAround } from '../../mesh/pieces.ts';
import type { Frame } from '../../optimize/frame.ts';
import { nodesOf } from '../../problem/selection.ts';
import { DesignField } from './design-field.ts';
import { describe, type Bench } from './frame.ts';
import { controlPoints, designOf, type Design } from './objective.ts';
import { pushByHand, pushThrough } from './path.ts';
import { penetrationDepth } from './penetration.ts';
import { PushedBody } from './pushed-body.ts';
import { Rig, type Station } from './rig.ts';
import type { ContactDesign, ContactProblem } from './schema.ts';
import { levelFrom } from './start.ts';

/** The pusher goes this share of the domain's longer side at a time. */
const STRIDE = 1 / 40;

/** Solid may overlap by this share of a cell, since contact is enforced only at the void's Gauss points. */
const MOST_OVERLAP = 0.1;

const strideOf = ({ domain }: ContactProblem): number => STRIDE * Math.max(...domain.size);

export function benchOf(problem: ContactProblem, workspace: Workspace): Bench {
  if (Math.abs(problem.pusher.travel) > 2 * Math.max(...problem.domain.size))
    throw new InputError('The pusher travels over twice the domain’s length. Shorten it.', [
      'pusher',
    ]);
  const body = new PushedBody(workspace, new Rig(problem));
  return { problem, body, field: new DesignField(problem) };
}

/** Tells whether solid has sunk into solid at a station. */
function penetrationTest(
  { field, body: { rig } }: Bench,
  level: Float64Array,
): (station: Station) => boolean {
  const depthAt = penetrationDepth(rig.mesh, field.density(level));
  return ({ state }) => depthAt(state) > MOST_OVERLAP * rig.cellSide;
}

const penetrationAt = ({ displacement }: Station): string =>
  `Solid penetrates solid at a travel of ${formatNumber(displacement, 3)}, so the force from there on is wrong. ` +
  'Shorten the travel, or raise the regularization.';

/** With no target nothing is designed, and the objective is the pusher's force. */
export function pushScene(problem: ContactProblem, workspace: Workspace): Frame {
  const bench = benchOf(problem, workspace);
  const { field, body } = bench;
  const isSolid = (node: number): boolean =>
    cellsAround(problem.domain, node).some((cell) => field.passive[cell] === 1);
  if (!nodesOf(problem.domain, problem.pusher.at, ['pusher']).some(isSolid))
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
  const warnings = path.slice(-1).filter(penetrates).map(penetrationAt);
  return { ...describe(bench, level, path), warnings };
}

/** A design with its whole load path. */
export type Loaded = Design & { path: Station[] };

export function fromRest(problem: ContactDesign, bench: Bench, level: Float64Array): Loaded {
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

export function penetrationWarnings(bench: Bench, { level, path }: Loaded): string[] {
  const first = path.find(penetrationTest(bench, level));
  return first ? [penetrationAt(first)] : [];
}

export function frameOf(bench: Bench, { level, stations, objective, path }: Loaded): Frame {
  const frame = describe(bench, level, path);
  const [{ force: clearanceForce }, { force }] = stations;
  const metrics = { ...frame.metrics, clearanceForce, reactionRatio: force / clearanceForce };
  return { ...frame, metrics, objective };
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
