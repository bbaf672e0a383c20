// What each load case contributes to a compliance.
type Cased = { loads: { case: number }[] };

/** In ascending order. None if all loads act together. */
export function separateCases({ loads }: Cased): number[] {
  const numbers = [...new Set(loads.map((load) => load.case))].sort((a, b) => a - b);
  return numbers.length > 1 ? numbers : [];
}

export const caseMetric = (number: number): string => `compliance${number}`;

/** The metrics `compliance1`, `compliance2` and so on, from the work fᵀu of each case in turn. */
export function caseMetrics(problem: Cased, works: number[]): Record<string, number> {
  return Object.fromEntries(
    separateCases(problem).map((number, index) => [caseMetric(number), works[index]]),
  );
}
