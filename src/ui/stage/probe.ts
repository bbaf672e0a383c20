import { formatNumber } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { selectCells } from '../../mesh/regions.ts';
import type { Look } from '../../picture/look.ts';
import { unitLabel } from '../../model/units.ts';

/** The values at a point of the domain, a line each; nothing outside it. */
export function probeText(
  { problem, density, view, colour, deformation }: Look,
  point: Vector,
  loadCase: number,
): string {
  const { size } = problem.domain;
  if (point.some((value, axis) => value < 0 || value > size[axis])) return '';
  const [cell] = selectCells({ size, cells: [density.shape[1], density.shape[0]] }, { point });
  const pair = (vector: Vector): string =>
    `(${vector.map((part) => formatNumber(part, 3)).join(', ')})${unitLabel(problem, 'length')}`;
  const lines = [pair(point), `Density ${density.data[cell].toFixed(2)}`];
  if (colour && view.colour) {
    lines.push(
      `${view.colour.title} ${formatNumber(colour.values[cell], 3)}${unitLabel(problem, view.colour.unit)}`,
    );
  }
  if (deformation) lines.push(`Moves by ${pair(deformation.at(point, loadCase))}`);
  return lines.join('\n');
}
