import { formatNumber } from '../../core/numbers.ts';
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
  const totals = [
    entry(
      'sum',
      values.reduce((sum, value) => sum + value),
    ),
    entry('worst', Math.max(...values)),
  ];
  const each =
    cases.length > MOST_CASES ? [] : cases.map(({ label }, k) => entry(`${label}:`, values[k]));
  return [`${name} · compliances`, each.join(' · '), totals.join(' · ')].filter(Boolean).join('\n');
}
