// A shape's metrics and fields, in a run or by itself.
import { NumericalError } from '../../core/errors.ts';
import { clamp, mean } from '../../core/numbers.ts';
import { greyness } from '../../design/greyness.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { refinedFromNodes, resample, type Field } from '../../mesh/field.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { levelSetPhysics, type Analysis } from './physics.ts';
import type { LevelSetProblem } from './schema.ts';
import {
  designOf,
  extend,
  fittedTo,
  levelSetOf,
  perforated,
  shapeOf,
  type Shape,
} from './shape.ts';
import { Site } from './site.ts';

const LEAK =
  'It leaks: the fluid reaches a vent. The compliance is for the pressure where it enters.';

/** The analysis may be of the shape before this one. */
export function frameOf(site: Site, analysis: Analysis, { areas, phi }: Shape): Frame {
  const { objective, metrics, fields, solver } = analysis;
  if (!Number.isFinite(objective))
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');
  const shape = nodeShape(site.domain);
  return {
    iteration: 1,
    change: 0,
    warnings: [],
    objective,
    solver,
    metrics: { volume: mean(areas), greyness: greyness(areas), ...metrics },
    fields: {
      ...fields,
      density: () => ({ shape: cellShape(site.domain), data: areas }),
      design: () => designOf(site, phi),
      // φ between the nodes, with the boundary at one half.
      outline() {
        const data = phi.map((value) => clamp(0.5 + value / (3 * site.spacing), 0, 1));
        return refinedFromNodes({ shape, data }, phi.length > 20_000 ? 2 : 3);
      },
      levelSet: () => ({ shape, data: phi }),
      sensitivity: () => ({ shape, data: gainsOf(site, analysis) }),
    },
  };
}

/** −s near the boundary, for display. */
function gainsOf(site: Site, { shape, sensitivities }: Analysis): Float64Array {
  const { distance, velocity } = extend(site, shape, sensitivities(), 1.5);
  return velocity.map((derivative, node) =>
    distance[node] < 1.5 * site.spacing ? -derivative : 0,
  );
}

/** A density by itself is given the boundary that fits it best. */
export function analyseLevelSet(
  problem: LevelSetProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  design?: Field<ArrayLike<number>>,
): Frame {
  const site = new Site(problem);
  const exact = design?.shape.join() === nodeShape(site.domain).join();
  const shape = shapeOf(site, exact ? levelSetOf(site, design) : fittedTo(site, density));
  const { leaks } = shape;
  // A leak cancels the load, and would look perfect. So the load stays at the fixed fluid, where nothing bears it.
  const loaded = leaks ? { ...shapeOf(site, perforated(site, 0)), areas: shape.areas } : shape;
  const frame = frameOf(site, levelSetPhysics(problem, site, workspace)(loaded), shape);
  const areas = { shape: cellShape(site.domain), data: resample(density, cellShape(site.domain)) };
  const flooded = (): Field => ({
    shape: nodeShape(site.domain),
    data: Float64Array.from(shape.wet, (wet) => site.levels[wet - 1] ?? 0),
  });
  return {
    ...frame,
    metrics: { ...frame.metrics, leak: Number(leaks) },
    fields: { ...frame.fields, density: () => areas, ...(leaks && { pressure: flooded }) },
    warnings: leaks ? [LEAK] : [],
  };
}
