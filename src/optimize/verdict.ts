// What a finished run tells its user.
import { formatNumber } from '../core/numbers.ts';
import { figuresOf } from './constraint-check.ts';
import { worstOf, type Constraint } from './formulation.ts';
import type { Frame } from './frame.ts';
import type { Outcome } from './stopping.ts';

function failureOf({ check, subject = `The ${check.name} is` }: Constraint): string {
  const [value, limit] = figuresOf(check);
  const gap = formatNumber(100 * Math.abs(check.value / check.limit - 1), 2);
  return `${subject} ${value}, which is ${gap} % ${check.lower ? 'under' : 'over'} the limit of ${limit}.`;
}

/** The worst of each name, since a limit has a constraint for each load case. */
export function worstByName(constraints: Constraint[]): Constraint[] {
  const names = new Set(constraints.map(({ check }) => check.name));
  return [...names].map((name) => worstOf(constraints.filter(({ check }) => check.name === name)));
}

/** Names each limit that is broken, the worst first: by how much, and the remedy. */
function failuresOf(constraints: Constraint[], infeasible: boolean): string[] {
  const broken = worstByName(constraints)
    .filter(({ check }) => !check.met)
    .sort((a, b) => b.value - a.value);
  if (broken.length === 0) return [];
  const failures = broken.map((each) => each.failure ?? failureOf(each)).join(' ');
  if (!infeasible) return [`${failures} Allow more iterations.`];
  const remedies = new Set(broken.flatMap((constraint) => constraint.remedies ?? []));
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    remedies.add('ask for less'),
  );
  return [`No design was found that meets every limit. ${failures} To mend that, ${list}.`];
}

/** A design with a fault has not converged, however still it stands. */
export function verdictOn(
  outcome: Outcome,
  constraints: Constraint[],
  warnings: string[],
  { fault, notes }: { fault?: string; notes: string[] } = { notes: [] },
): Pick<Frame, 'outcome' | 'warnings'> {
  return {
    outcome: fault && outcome === 'converged' ? 'infeasible' : outcome,
    warnings: [
      ...(fault ? [fault] : []),
      ...failuresOf(constraints, outcome === 'infeasible'),
      ...warnings,
      ...notes,
    ],
  };
}
