// The design on the control net: its filter, and the spline that it stands for.
import type { Operation } from '../../core/operation.ts';
import { regularize } from '../../density/regularization.ts';
import { FREE } from '../../design/passive.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import type { Workspace } from '../../linalg/workspace.ts';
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

/** H, of the densities T(S H x). */
export function netFilter(
  problem: IsogeometricProblem,
  patch: SplinePatch,
  workspace: Workspace,
): Operation {
  const free = new Int8Array(patch.net.length).fill(FREE);
  return regularize(workspace, { ...problem, domain: netOf(problem, patch) }, free).densityMap();
}

/** S: from values on the control net to that spline's value in the middle of each span. */
export function atCentres(patch: SplinePatch): Operation {
  const tables = patch.tables(1);
  const { cellStart, cellNodes, nodeCount } = patch.connectivity;
  const [value, gradient] = [new Float64Array(tables.length), new Float64Array(nodeCount)];
  function pullback(byValue: Float64Array): Float64Array {
    gradient.fill(0);
    tables.forEach(({ values }, e) => {
      for (let a = 0; a < values.length; a++)
        gradient[cellNodes[cellStart[e] + a]] += values[a] * byValue[e];
    });
    return gradient;
  }
  return (control) => {
    tables.forEach(({ values }, e) => {
      value[e] = 0;
      for (let a = 0; a < values.length; a++)
        value[e] += values[a] * control[cellNodes[cellStart[e] + a]];
    });
    return { value, pullback };
  };
}

/** The spline between the centres too. Where it is one half, the concentration puts the boundary. */
export function outlineOf(patch: SplinePatch, control: Float64Array): Field {
  return refinedFromNodes({ shape: nodeShape(patch.grid), data: patch.atKnots(control) }, 3);
}
