import { formatNumber } from '../../core/numbers.ts';
import { boxChart } from '../../geometry/chart.ts';
import type { Vector } from '../../mesh/grid.ts';
import { FACETS, fluidCells, isOnNodes } from '../../mesh/mesh-field.ts';
import { polygonContains, selectCells } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { isDesign } from '../../methods/registry.ts';
import type { Look } from '../../picture/look.ts';
import { unitLabel } from '../../problem/units.ts';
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

/** The cell that holds a point, with its density. */
function cellAt(
  { problem, density, chart, polygons, view }: Look,
  point: Vector,
): [cell: number, density: number] | undefined {
  const { size } = problem.domain;
  if (!isDesign(problem) || point.some((value, axis) => value < 0 || value > size[axis]))
    return undefined;
  if (view.mesh?.fractions) {
    const holds = (corners: number[]): boolean =>
      polygonContains(
        corners.map((corner) => polygons?.points[corner] ?? []),
        point,
        0,
      );
    const cell = polygons?.cells.findIndex(holds) ?? -1;
    return polygons && cell >= 0 ? [cell, polygons.solid[cell]] : undefined;
  }
  const shares = (chart ?? boxChart(size)).inverse(point);
  if (chart && distance(chart.forward(shares), point) > 1e-9 * size[0]) return undefined;
  const [cell] = selectCells(
    { size: size.map(() => 1), cells: density.shape.toReversed() },
    { point: shares },
  );
  return [cell, density.data[cell]];
}

/** The values at a point, a line each; nothing where there are none. */
export function probeText(look: Look, point: Vector, loadCase: number): string {
  const { problem, view, colour, movement, mesh } = look;
  const [cell = -1, density] = cellAt(look, point) ?? [];
  const value = mesh ? valueOnMesh(mesh, point) : colour?.values[cell];
  if (density === undefined && value === undefined) return '';
  const pair = (vector: Vector): string =>
    `(${vector.map((part) => formatNumber(part, 3)).join(', ')})${unitLabel(problem, 'length')}`;
  const lines = [pair(point)];
  if (density !== undefined) lines.push(`Density ${density.toFixed(2)}`);
  if (value !== undefined && view.colour)
    lines.push(
      `${view.colour.title} ${formatNumber(value, 3)}${unitLabel(problem, view.colour.unit)}`,
    );
  if (movement) lines.push(`Moves by ${pair(movement.at(point, loadCase))}`);
  return lines.join('\n');
}
