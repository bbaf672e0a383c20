import { formatNumber } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { FACETS, fluidCells, isOnNodes } from '../../mesh/mesh-field.ts';
import { selectCells } from '../../mesh/regions.ts';
import { isDesign } from '../../methods/registry.ts';
import type { Look } from '../../picture/look.ts';
import { unitLabel } from '../../model/units.ts';
import type { MeshLook } from '../../picture/mesh/look.ts';

/** The coloured field at a point of its mesh: linear within a facet, as it is drawn. */
function valueOnMesh({ mesh, field }: MeshLook, point: Vector): number | undefined {
  const [count, facets] = [mesh.cells.shape[1], FACETS[mesh.cells.shape[1]]];
  const { data } = mesh.nodes;
  const side = (a: number, b: number): number =>
    (data[2 * a] - point[0]) * (data[2 * b + 1] - point[1]) -
    (data[2 * b] - point[0]) * (data[2 * a + 1] - point[1]);
  for (const cell of fluidCells(mesh)) {
    for (let k = 0; k < facets.length; k += 3) {
      const a = mesh.cells.data[count * cell + facets[k]];
      const b = mesh.cells.data[count * cell + facets[k + 1]];
      const c = mesh.cells.data[count * cell + facets[k + 2]];
      if (side(b, c) < 0 || side(c, a) < 0 || side(a, b) < 0) continue;
      if (!isOnNodes(mesh, field)) return field.data[cell];
      const sum =
        side(b, c) * field.data[a] + side(c, a) * field.data[b] + side(a, b) * field.data[c];
      return sum / (side(b, c) + side(c, a) + side(a, b));
    }
  }
  return undefined;
}

/** The values at a point, a line each; nothing where there are none. */
export function probeText(
  { problem, density, view, colour, deformation, mesh }: Look,
  point: Vector,
  loadCase: number,
): string {
  const { size } = problem.domain;
  const designed =
    isDesign(problem) && point.every((value, axis) => value >= 0 && value <= size[axis]);
  const [cell] = designed
    ? selectCells({ size, cells: density.shape.toReversed() }, { point })
    : [];
  const value = mesh ? valueOnMesh(mesh, point) : colour?.values[cell];
  if (!designed && value === undefined) return '';
  const pair = (vector: Vector): string =>
    `(${vector.map((part) => formatNumber(part, 3)).join(', ')})${unitLabel(problem, 'length')}`;
  const lines = [pair(point)];
  if (designed) lines.push(`Density ${density.data[cell].toFixed(2)}`);
  if (value !== undefined && view.colour)
    lines.push(
      `${view.colour.title} ${formatNumber(value, 3)}${unitLabel(problem, view.colour.unit)}`,
    );
  if (deformation) lines.push(`Moves by ${pair(deformation.at(point, loadCase))}`);
  return lines.join('\n');
}
