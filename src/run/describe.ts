import type { Status } from '../io/result-file.ts';

const ENDINGS: Record<Status, string> = {
  converged: 'Converged after',
  'max-iterations': 'Reached the limit of',
  stopped: 'Stopped after',
  infeasible: 'Infeasible after',
  failed: 'Failed after',
};

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeEnding(status: Status, iterations: number): string {
  return `${ENDINGS[status]} ${countOf(iterations, 'iteration')}`;
}
