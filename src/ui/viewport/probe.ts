import { formatNumber } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Look } from '../../picture/look.ts';
import { unitLabel } from '../../problem/units.ts';

/** The values at a point, a line each; nothing where there are none. */
export function probeText(look: Look, point: Vector, loadCase: number): string {
  const { problem, view, movement } = look;
  const { density, value } = look.probe?.(point) ?? {};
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
