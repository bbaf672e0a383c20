import { formatNumber } from '../core/numbers.ts';
import type { Method } from './method.ts';

type Named = Pick<Method<unknown>, 'objectiveName' | 'maximizes'>;

/** An objective with its natural sign. */
export function naturalValue({ maximizes }: Named, objective: number): number {
  return maximizes ? -objective : objective;
}

export function formatObjective(method: Named, objective: number): string {
  return `${method.objectiveName.toLowerCase()} ${formatNumber(naturalValue(method, objective))}`;
}

export function formatPercent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)} %`;
}
