import { formatNumber } from '../core/numbers.ts';
import type { Goal } from './presentation.ts';

/** An objective with its natural sign. */
export function naturalValue({ maximizes }: Goal, objective: number): number {
  return maximizes ? -objective : objective;
}

export function formatObjective(goal: Goal, objective: number): string {
  const name = goal.name[0].toLowerCase() + goal.name.slice(1);
  return `${name} ${formatNumber(naturalValue(goal, objective))}`;
}

export function formatPercent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)} %`;
}
