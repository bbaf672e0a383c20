import { InputError } from '../../core/errors.ts';
import { largestSize, mean } from '../../core/numbers.ts';
import { requireBudget, volumeWarnings } from '../../density/inspection.ts';
import { product } from '../../mesh/grid.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { outcomeOf } from '../../optimize/stopping.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import { advect } from './advection.ts';
import { frameOf } from './frame.ts';
import { Pace } from './pace.ts';
import { levelSetPhysics } from './physics.ts';
import type { LevelSetProblem } from './schema.ts';
import {
  BAND,
  extend,
  levelSetOf,
  perforated,
  reinitialized,
  sealed,
  shapeOf,
  withoutIslands,
  type Shape,
} from './shape.ts';
import { Site } from './site.ts';
import { boundaryStep } from './velocity.ts';

/** φ is made a distance again once the boundary may have moved so many cells. */
const REINITIALIZE_AFTER = 2;

const RESTARTED =
  'The given design leaks, or leaves a load in the void. So the run began again from the plate with holes.';

const TOO_LEAN =
  'With less material the structure would come apart. Raise the volume fraction or the resolution.';

const TOO_THIN =
  'Its members are about a cell thin, and too stiff for that. Raise the resolution or the volume fraction.';

/** Below this move limit, in cells, every step has had to be taken back. */
const STUCK = 1e-3;

const isSound = (site: Site, shape: Shape): boolean => !shape.leaks && site.carries(shape.areas);

/** A boundary cannot grow from nothing. So a start serves only if it is watertight and bears every load. */
function firstShape(
  problem: LevelSetProblem,
  site: Site,
  start?: Start,
): { shape: Shape; warnings: string[] } {
  const carried = start && withoutIslands(site, shapeOf(site, levelSetOf(site, start.design)));
  if (carried?.points.length && isSound(site, carried)) return { shape: carried, warnings: [] };
  const shape = shapeOf(site, perforated(site, problem.initial.holes));
  if (shape.points.length === 0)
    throw new InputError(
      'The plate has no holes, so there is no boundary to move. Raise the number of holes.',
      ['initial', 'holes'],
    );
  return { shape, warnings: start ? [RESTARTED] : [] };
}

/**
 * Picelli, Neofytou and Kim: flood and analyse the shape, find each boundary point's sensitivity and
 * step, extend the steps to a band of nodes, and advect the level set.
 */
export function* designLevelSet(
  problem: LevelSetProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { domain, volumeFraction, stop } = problem;
  const site = new Site(problem);
  requireBudget(problem, site.passive, () => 0);
  const analyse = levelSetPhysics(problem, site, workspace);
  const pace = new Pace(problem);
  const first = firstShape(problem, site, start);
  let { shape } = first;
  const area = product(domain.size);
  let moved = 0;
  // What the area lately gains in a step beyond the linear forecast.
  let drift = 0;

  for (let iteration = 1; ; iteration++) {
    const analysed = shape;
    const analysis = analyse(shape);
    const toGain = (volumeFraction - mean(shape.areas) - drift) * area;
    const reach = pace.move * site.spacing;
    const step = boundaryStep(site, shape.points, analysis.sensitivities(), toGain, reach);

    const advected = site.confine(advect(domain, shape.phi, extend(site, shape, step, BAND)));
    let phi = sealed(site, shape.phi, advected);
    if ((moved += pace.move) >= REINITIALIZE_AFTER) [phi, moved] = [reinitialized(site, phi), 0];
    const next = withoutIslands(site, shapeOf(site, phi));
    // A piece that has come loose is taken away whole, which may open a leak or strand a load.
    if (isSound(site, next) || !isSound(site, shape)) shape = next;
    else pace.halve();
    const forecast =
      analysed.points.reduce((sum, { length }, j) => sum + length * step[j], 0) / area;
    drift += 0.2 * (mean(shape.areas) - mean(analysed.areas) - forecast - drift);

    const frame = frameOf(site, analysis, shape);
    const change = largestSize(step) / site.spacing;
    const converged = pace.settles(analysis.objective, frame.metrics.volume, change);
    const stuck = pace.move < STUCK && frame.metrics.volume > volumeFraction + VOLUME_TOLERANCE;
    const outcome = outcomeOf(stop, iteration, { converged, infeasible: stuck });
    const closing = stuck
      ? [TOO_LEAN]
      : volumeWarnings(problem, site.passive, frame.metrics.volume);
    if (frame.metrics.greyness > frame.metrics.volume) closing.push(TOO_THIN);
    const warnings = [...first.warnings, ...(outcome ? closing : [])];
    yield { ...frame, iteration, change, warnings, outcome };
    if (outcome) return;
  }
}
