import { formatNumber, sumOf } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Look } from '../../picture/look.ts';
import { unitLabel } from '../../problem/units.ts';
import type { Goal } from '../../views/presentation.ts';
import { formatObjective } from '../../views/wording.ts';

/** More cases than this would not fit under a design. */
const MOST_CASES = 4;

/**
 * The line under a design. With several load cases it gives each, their sum and the worst, so that
 * designs for either aim compare like with like.
 */
export function captionOf(
  name: string,
  goal: Goal,
  objective?: number,
  metrics: Record<string, number> = {},
): string {
  if (objective === undefined || Number.isNaN(objective)) return name;
  const { cases = [] } = goal;
  if (cases.length === 0 || !cases.every(({ metric }) => metric in metrics))
    return `${name} · ${formatObjective(goal, objective)}`;
  const values = cases.map(({ metric }) => metrics[metric]);
  const entry = (label: string, value: number): string =>
    `${label} ${formatNumber(value, 4)}`.replaceAll(' ', '\u00a0');
  const totals = [entry('sum', sumOf(values)), entry('worst', Math.max(...values))];
  const each =
    cases.length > MOST_CASES ? [] : cases.map(({ label }, k) => entry(`${label}:`, values[k]));
  return [`${name} · compliances`, each.join(' · '), totals.join(' · ')].filter(Boolean).join('\n');
}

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
