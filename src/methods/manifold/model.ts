import type { DensityModel } from '../../density/model.ts';
import { FREE } from '../../design/passive.ts';
import { surfaceFilter } from '../../design/surface-filter.ts';
import type { Field } from '../../mesh/field.ts';
import { nodalAreasOf, placeOfNode } from '../../mesh/surface-mesh.ts';
import { plus } from '../../mesh/vectors.ts';
import type { Stage } from '../../optimize/formulation.ts';
import { annotated, type Frame, type RunContext } from '../../optimize/frame.ts';
import { scatteredCells } from '../../problem/cells.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import { formatPercent } from '../../views/wording.ts';
import { nodal } from './physics.ts';
import { pinsOf } from './pins.ts';
import type { ManifoldProblem } from './schema.ts';
import { physicsOf } from './setting.ts';

/** The open share must lie this near its target. MMA aims at a narrower band, since it errs a little. */
export const AREA_BAND = VOLUME_TOLERANCE;

/** A pattern made for another problem fades by this share, so that it can move. */
const FADE = 0.6;

/** The density is 1 in the pattern, as in every method. The paper's γ is 1 where the surface is open. */
const complement = (values: ArrayLike<number>): Float64Array =>
  Float64Array.from(values, (value) => 1 - value);

const table = (data: ArrayLike<number>, columns: number): Field => ({
  shape: [data.length / columns, columns],
  data: Float64Array.from(data),
});

/**
 * Deng, Liu and Korvink: filter γ on the surface, project it, solve the physics and its adjoint, and let
 * MMA move γ with the open area held in a narrow band. The projection sharpens at fixed intervals.
 */
export function surfaceModel(
  problem: ManifoldProblem,
  { workspace, start }: RunContext,
): DensityModel {
  const { openFraction, filterRadius: radius, projection, optimizer, domain } = problem;
  const physics = physicsOf(problem, workspace);
  const { surface, pads = [] } = physics;
  const areas = nodalAreasOf(surface);
  const filter = surfaceFilter(workspace, physics.elements, areas, radius);
  // The shapes lie about the origin, and a mirror runs through the middle of the domain.
  const centres = Array.from(areas, (_, node) =>
    plus(placeOfNode(surface, node), domain.size, 0.5),
  );
  const cells = scatteredCells(centres, areas, new Int8Array(areas.length).fill(FREE));
  const given = start?.design.data.length === areas.length ? start : undefined;
  const pins = pinsOf(problem).flat();
  const scenery = {
    nodes: () => table(surface.points, 3),
    cells: () => table(surface.triangles, 3),
    ...(pins.length > 0 && { pins: () => table(pins, 3) }),
  };
  let fault: string | undefined;

  /** Each β but the last has its whole turn. A sharp projection magnifies each step. */
  function stageOf(stage: Stage): Stage {
    const { beta = 1, steps } = stage;
    const move = optimizer.move / Math.max(1, beta / 8);
    const leastSteps = beta < projection.beta ? steps : 1;
    return { ...stage, leastSteps, move, initialDistance: 0.5, leastDistance: move / 20 };
  }

  /** Grey ribs can carry much, so the pattern is analysed once more with none. */
  function thresholded(pattern: Float64Array): Frame['metrics'] {
    const cut = physics.respond(pattern.map((share) => Number(share < 0.5)));
    return cut.fault ? {} : { thresholded: Math.abs(cut.value) };
  }

  return {
    cells: { ...cells, filter: () => filter, fromField: ({ data }) => complement(data) },
    solver: physics.solver,
    settings: {
      volumeFraction: 1 - openFraction,
      filter: { type: 'helmholtz', radius },
      projection: { type: 'tanh', beta: projection.beta, eta: 0.5 },
    },
    fade: FADE,
    showsAnalysed: true,
    volumeLimits: [false, true].map((lower) => ({
      cells,
      fraction: 1 - openFraction,
      lower,
      slack: AREA_BAND / 4,
    })),
    space(usual) {
      for (const node of pads) usual.bounds.lower[node] = 1;
      return {
        ...usual,
        startFrom: () => usual.startFrom(given),
        toField: (x) => table(complement(x), 1),
      };
    },
    stages: (usual) => usual.slice(given?.warm === false ? -1 : 0).map(stageOf),
    stop: (usual) => ({ ...usual, window: 5 }),
    warnings: physics.warnings,
    solve(density) {
      const response = physics.respond(complement(density));
      ({ fault } = response);
      return {
        objectives: () => [{ value: response.value, gradient: response.pullback(-1).slice() }],
        describe: (shown) => ({
          metrics: { openFraction: 1 - cells.mean(shown) },
          fields: { ...scenery, ...response.fields, pattern: () => nodal(shown) },
        }),
        fault: () => response.fault,
      };
    },
    decorate({ fields: all, ...frame }) {
      const { outcome, metrics } = frame;
      const [pattern, gamma] = [all.pattern, all.design].map((field) => field?.().data ?? areas);
      // The design is on its own mesh, so it has no density on the domain's grid.
      const fields = { ...all, filtered: () => nodal(filter(complement(gamma)).value.slice()) };
      const own = Object.fromEntries(
        Object.entries(fields).filter(([name]) => name !== 'density' && name !== 'sensitivity'),
      );
      const shown = { ...frame, fields: own };
      if (!outcome) return annotated(shown, { warnings: fault ? [fault] : [] });
      const strayed = `The run ended with ${formatPercent(metrics.openFraction)} of the surface open. Allow it more iterations.`;
      return annotated(shown, {
        metrics: metrics.beta === projection.beta ? thresholded(pattern) : {},
        warnings: Math.abs(metrics.openFraction - openFraction) > AREA_BAND ? [strayed] : [],
      });
    },
  };
}
