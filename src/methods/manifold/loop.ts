import { dot } from '../../core/numbers.ts';
import { chain } from '../../core/operation.ts';
import { advance } from '../../density/loop.ts';
import { restDetector } from '../../density/schedule.ts';
import { tanhProjection } from '../../design/projection.ts';
import { surfaceFilter } from '../../design/surface-filter.ts';
import type { Field } from '../../mesh/field.ts';
import { nodalAreasOf } from '../../mesh/surface-mesh.ts';
import type { Frame, RunContext, Start } from '../../optimize/frame.ts';
import { formatPercent } from '../../views/wording.ts';
import { MovingAsymptotes, SVANBERG_SETTINGS } from '../../optimize/mma.ts';
import { nodal, type SurfacePhysics } from './physics.ts';
import { pinsOf } from './pins.ts';
import type { ManifoldProblem } from './schema.ts';
import { physicsOf } from './setting.ts';

/** The open share must lie this near its target. MMA aims at a narrower band, since it errs a little. */
export const AREA_BAND = 1e-3;
const AIM = AREA_BAND / 4;

/** A pattern made for another problem fades by this share, so that it can move. */
const FADE = 0.6;

const complement = (values: Float64Array): Float64Array => values.map((value) => 1 - value);

const table = (data: ArrayLike<number>, columns: number): Field => ({
  shape: [data.length / columns, columns],
  data: Float64Array.from(data),
});

/** 1, 2, 4, … up to the last. */
function betasUpTo(last: number): number[] {
  return last > 1 ? [...betasUpTo(2 ** (Math.ceil(Math.log2(last)) - 1)), last] : [last];
}

function startingDesign(even: number, upper: Float64Array, start?: Start): Float64Array {
  const fade = !start ? 1 : start.warm ? FADE : 0;
  return upper.map((most, node) =>
    Math.min(most, (1 - fade) * (start?.design.data[node] ?? 0) + fade * even),
  );
}

/** Grey ribs can carry much, so the pattern is judged once more with none. */
function thresholded(physics: SurfacePhysics, open: Float64Array): Record<string, number> {
  const { value, fault } = physics.respond(open.map((share) => Number(share > 0.5)));
  return fault ? {} : { thresholded: Math.abs(value) };
}

/**
 * Deng, Liu and Korvink: filter γ on the surface, project it, solve the physics and its adjoint, and let
 * MMA move γ with the open area held in a narrow band. The projection sharpens at fixed intervals.
 */
export function* designOnSurface(
  problem: ManifoldProblem,
  { workspace, start: given }: RunContext,
): Generator<Frame, void> {
  const { openFraction, projection, continuation, optimizer, stop } = problem;
  const physics = physicsOf(problem, workspace);
  const { surface, elements, pads = [], warnings = [] } = physics;
  const areas = nodalAreasOf(surface);
  const [count, whole] = [areas.length, areas.reduce((sum, area) => sum + area)];
  const shares = areas.map((area) => area / whole);
  const filter = surfaceFilter(workspace, elements, areas, problem.filterRadius);

  const bounds = { lower: new Float64Array(count), upper: new Float64Array(count).fill(1) };
  for (const node of pads) bounds.upper[node] = 0;
  const start = given?.design.data.length === count ? given : undefined;
  const gamma = startingDesign(openFraction, bounds.upper, start);
  const betas = start?.warm === false ? [projection.beta] : betasUpTo(projection.beta);
  const pins = pinsOf(problem).flat();
  const scenery = {
    nodes: () => table(surface.points, 3),
    cells: () => table(surface.triangles, 3),
    ...(pins.length > 0 && { pins: () => table(pins, 3) }),
  };
  let iteration = 0;

  for (const beta of betas) {
    const last = beta === projection.beta;
    const toOpen = chain(filter, tanhProjection(count, beta, 0.5));
    // A sharp projection magnifies each step.
    const move = optimizer.move / Math.max(1, beta / 8);
    const mma = new MovingAsymptotes(bounds, 2, {
      ...SVANBERG_SETTINGS,
      move,
      leastDistance: move / 20,
    });
    const atRest = restDetector({ stop, optimizer: { move } }, { beta, caution: 1 }, 5);

    for (let step = 1, settled = false; !settled; step++) {
      const filtered = complement(filter(gamma).value);
      const open = toOpen(gamma);
      const response = physics.respond(open.value);
      const gradient = open.pullback(response.pullback(1)).slice();
      // The objectives span ten decades. Scaled so, every function's derivatives are near 1.
      const scale =
        count / gradient.reduce((sum, derivative) => sum + Math.abs(derivative), Number.MIN_VALUE);
      const excess = dot(shares, open.value) - openFraction;
      const areaGradient = open.pullback(shares);
      const band = [1, -1].map((sign) => ({
        value: count * (sign * excess - AIM),
        gradient: areaGradient.map((derivative) => count * sign * derivative),
      }));
      const next = mma.update(
        gamma,
        gradient.map((derivative) => scale * derivative),
        band,
      );
      const change = advance(gamma, next);

      const feasible = Math.abs(excess) <= AREA_BAND;
      const still = atRest(change, response.value);
      settled = last ? still && feasible : step >= continuation.every;
      const exhausted = ++iteration >= stop.maxIterations;
      const ended = last && settled;
      const outcome = ended
        ? response.fault
          ? 'infeasible'
          : 'converged'
        : exhausted
          ? 'max-iterations'
          : undefined;
      const pattern = complement(open.value);
      const strayed = `The run ended with ${formatPercent(openFraction + excess)} of the surface open. Allow it more iterations.`;
      yield {
        iteration,
        objective: response.value,
        change,
        metrics: {
          volume: dot(shares, pattern),
          openFraction: openFraction + excess,
          greyness: dot(
            shares,
            pattern.map((share) => 4 * share * (1 - share)),
          ),
          beta,
          ...(outcome && last && thresholded(physics, open.value)),
        },
        fields: {
          ...scenery,
          ...response.fields,
          pattern: () => nodal(pattern),
          filtered: () => nodal(filtered),
          design: () => table(gamma, 1),
        },
        solver: physics.solver(),
        warnings: [...warnings, response.fault ?? [], outcome && !feasible ? strayed : []].flat(),
        outcome,
      };
      if (outcome) return;
    }
  }
}
