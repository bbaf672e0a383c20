// The design on the control net: where its variables lie, and the spline that they stand for.
import type { Operation } from '../../core/operation.ts';
import { sparseMap } from '../../design/scattered-filter.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { refinedFromNodes, type Field } from '../../mesh/field.ts';
import { nodeShape } from '../../mesh/grid.ts';
import type { IsogeometricProblem } from './schema.ts';

/** The control net as a grid, whose cells are as large as the mean span. */
export function netOf(
  { domain }: IsogeometricProblem,
  { counts, lengths }: SplinePatch,
): IsogeometricProblem['domain'] {
  return {
    ...domain,
    cells: counts,
    size: counts.map((count, axis) => (count * lengths[axis]) / domain.cells[axis]),
  };
}

/** S: from values on the control net to that spline's value in the middle of each span. */
export function atCentres(patch: SplinePatch): Operation {
  const rows = patch
    .tables(1)
    .map(({ values }, span) => ({ cells: patch.nodesOf(span), weights: values }));
  return sparseMap(rows, patch.net.length);
}

/** The spline between the centres too. Where it is one half, the concentration puts the boundary. */
export function outlineOf(patch: SplinePatch, control: Float64Array): Field {
  return refinedFromNodes({ shape: nodeShape(patch.grid), data: patch.atKnots(control) }, 3);
}
