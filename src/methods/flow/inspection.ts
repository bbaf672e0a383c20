// What is unwise in a flow problem, or amiss in its design, in the user's terms.
import { formatNumber } from '../../core/numbers.ts';
import { flood } from '../../mesh/pieces.ts';
import { selectCells } from '../../mesh/regions.ts';
import type { FlowProblem } from './schema.ts';

export function warningsFor(problem: FlowProblem): string[] {
  const { darcy, referenceLength, domain, objective, inlets, outlets } = problem;
  const warnings = [];
  const depth = Math.sqrt(darcy) * referenceLength;
  if (depth > 0.25 * Math.min(...domain.size))
    warnings.push(
      `The flow seeps ${formatNumber(depth, 2)} deep into solid, so no wall can steer it. Set referenceLength to the width of a port, or lower the Darcy number.`,
    );
  const byPressure = [...inlets, ...outlets].every(({ speed }) => speed === undefined);
  if (objective === 'dissipation' && byPressure)
    warnings.push(
      'Under given pressures, the least loss is no flow at all. Give an inlet a speed, or choose the most outflow.',
    );
  return warnings;
}

/** To slow a flow, a plug may be just what is wanted. */
export function blockageWarnings(
  { domain, objective, inlets, outlets }: FlowProblem,
  density: Float64Array,
): string[] {
  const [from, to] = [inlets, outlets].map((ports) =>
    ports.flatMap(({ at }) => selectCells(domain, at)),
  );
  const open = flood(domain, from, (cell) => density[cell] <= 0.5);
  return objective === 'velocity' || to.some((cell) => open[cell])
    ? []
    : [
        'No open channel joins an inlet to an outlet, so the flow seeps through solid. Allow more fluid, or keep less solid.',
      ];
}
