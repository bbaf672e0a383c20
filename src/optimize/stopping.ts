// The stopping rule of every method: when a run is at rest, and how it ends. `iterate` calls a run at rest converged
// only within its budgets and constraints, and `verdictOn` only if its design has no fault.

export type Outcome = 'converged' | 'max-iterations' | 'infeasible' | 'stopped';

export interface StopRule {
  maxIterations: number;
  /** Converged if no design variable moves by more than this. */
  change?: number;
  /** Converged if the objective varies by less than this share of itself over `window` iterations. */
  stall?: number;
  window?: number;
  /** A paper's own test of convergence, in place of those two. */
  test?(change: number, objective: number): boolean;
}

const STALL_WINDOW = 20;

/** Call the test once an iteration: max |Δx| ≤ change, or (max f − min f) < stall |f| over the window. */
export function convergenceTest({
  change: leastChange = 0,
  stall = 0,
  window = STALL_WINDOW,
}: Omit<StopRule, 'maxIterations'>): (change: number, objective: number) => boolean {
  const recent: number[] = [];
  return (change, objective) => {
    if (recent.push(objective) > window) recent.shift();
    const spread = Math.max(...recent) - Math.min(...recent);
    const stalled = recent.length === window && spread < stall * Math.abs(objective);
    return change <= leastChange || stalled;
  };
}

/** The constraints count as out of reach once their excess has not fallen by this share in so many iterations. */
const PATIENCE = { gain: 0.03, steps: 50 };

/** A limit counts as met within this share of it. */
export const LIMIT_TOLERANCE = 5e-3;

/** Call the test once an iteration, with the largest ratio of a response to its limit. */
export function infeasibilityTest(): (ratio: number) => boolean {
  let [least, waited] = [Infinity, 0];
  return (ratio) => {
    if (ratio <= 1 + LIMIT_TOLERANCE) [least, waited] = [Infinity, 0];
    else if (ratio - 1 < (1 - PATIENCE.gain) * least) [least, waited] = [ratio - 1, 0];
    return ++waited > PATIENCE.steps;
  };
}

/** How a run ends at this iteration, or nothing if it goes on. */
export function outcomeOf(
  { maxIterations }: StopRule,
  iteration: number,
  { converged, infeasible }: { converged?: boolean; infeasible?: boolean },
): Outcome | undefined {
  if (infeasible) return 'infeasible';
  if (converged) return 'converged';
  return iteration >= maxIterations ? 'max-iterations' : undefined;
}
