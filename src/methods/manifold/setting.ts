// From a problem to its meshes and its physics.
import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { brinkman } from '../../design/interpolation.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellSize } from '../../mesh/grid.ts';
import { nodesNear, placeOfNode, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { distance } from '../../mesh/vectors.ts';
import { blockAround } from './block.ts';
import { ball, blockWith, solidRing, type Body } from './bodies.ts';
import { heatPhysics } from './heat.ts';
import type { Response, SurfacePhysics } from './physics.ts';
import { pinsOf } from './pins.ts';
import { scatteringPhysics } from './scattering.ts';
import { isImmersed, type ManifoldProblem } from './schema.ts';
import { ringAt, surfaceOf, torusAt } from './shapes.ts';
import { wettingPhysics } from './wetting.ts';

/** α where γ̄ = 0, which stands for a perfect sink or conductor. */
const MOST_ALPHA = 1e4;

/** A cell of edge elements costs about a hundred of heat's, so there are fewer each way by this factor. */
const EDGE_COARSENING = 0.5;
const FINEST_SCATTERING = 36;
const CELLS_TO_A_WAVE = { least: 3, sound: 6 };

/** A pin that lies further than this from every node has missed its body. */
const FURTHEST_PIN = 0.5;

const resolutionOf = ({ domain }: ManifoldProblem): number => Math.max(...domain.cells);

/** Makes a physics that responds to α respond to γ̄. */
function robin(physics: SurfacePhysics, convexity: number): SurfacePhysics {
  const toAlpha = brinkman(physics.surface.points.length / 3, convexity, MOST_ALPHA);
  function respond(open: Float64Array): Response {
    const alpha = toAlpha(open);
    const response = physics.respond(alpha.value);
    return { ...response, pullback: (weight) => alpha.pullback(response.pullback(weight)) };
  }
  return { ...physics, respond };
}

function pinnedNodes(problem: ManifoldProblem, mesh: Pick<SurfaceMesh, 'points'>): number[] {
  return pinsOf(problem).flatMap((pin, index) => {
    const nodes = nodesNear(mesh, pin, problem.pins.radius);
    if (!problem.pins.at || distance(placeOfNode(mesh, nodes[0]), pin) <= FURTHEST_PIN)
      return nodes;
    throw new InputError(
      `The pin at (${pin.join(', ')}) lies off this shape. Move it, or leave out pins.at.`,
      ['pins', 'at', index],
    );
  });
}

function wetting(problem: ManifoldProblem, workspace: Workspace): SurfacePhysics {
  const { tension, curvature } = problem.wetting;
  const surface = surfaceOf(problem.surface, resolutionOf(problem));
  // f = 1 − 2 σ κ
  const load = Float64Array.from(surface.curvatures, (kappa) =>
    curvature ? 1 - 2 * tension * kappa : 1,
  );
  const pinned = pinnedNodes(problem, surface);
  return wettingPhysics({ surface, pinned, load, tension }, workspace);
}

function bodyOf(problem: ManifoldProblem): Body {
  const [shape, resolution] = [problem.surface, resolutionOf(problem)];
  if (isImmersed(problem)) return blockWith(surfaceOf(shape, resolution), resolution);
  if (shape === 'sphere') return ball(resolution);
  return solidRing(shape === 'torus' ? torusAt : ringAt, resolution);
}

function heat(problem: ManifoldProblem, workspace: Workspace): SurfacePhysics {
  const body = bodyOf(problem);
  const pinned = pinnedNodes(problem, body);
  const measure = isImmersed(problem) ? 'surface' : 'body';
  return robin(heatPhysics({ body, pinned, measure }, workspace), problem.heat.convexity);
}

function scattering(problem: ManifoldProblem, workspace: Workspace): SurfacePhysics {
  const { wavelength, convexity } = problem.wave;
  const resolution = resolutionOf(problem);
  if (resolution > FINEST_SCATTERING)
    throw new InputError(
      `Waves at this resolution would not fit in memory. Lower it to ${FINEST_SCATTERING} or less.`,
      ['domain', 'cells'],
    );
  const surface = surfaceOf(problem.surface, 0.75 * resolution);
  const block = blockAround(surface, EDGE_COARSENING * resolution);
  const cells = wavelength / Math.max(...cellSize(block));
  const coarse = `A wavelength spans only ${formatNumber(cells, 2)} cells`;
  const mend = 'Lengthen it, or raise the resolution.';
  if (cells < CELLS_TO_A_WAVE.least)
    throw new InputError(`${coarse}, which cannot carry a wave. ${mend}`, ['wave', 'wavelength']);
  return {
    ...robin(scatteringPhysics({ ...problem.wave, surface, block }, workspace), convexity),
    warnings: cells < CELLS_TO_A_WAVE.sound ? [`${coarse}, so the field is rough. ${mend}`] : [],
  };
}

export function physicsOf(problem: ManifoldProblem, workspace: Workspace): SurfacePhysics {
  return { wetting, heat, scattering }[problem.physics](problem, workspace);
}
