/** The kinds of evidence, in words. */
export const KINDS = {
  published: 'Published',
  'closed-form': 'Closed form',
  'reference-program': 'Reference program',
  claim: 'Claim',
  regression: 'Regression value',
};

export interface Solution {
  iterations: number;
  objective: number | null;
  metrics: Record<string, number | null>;
  history: { objective: number | null }[];
}

/** Runs a problem to its end. Checks that ask for the same problem share one run. */
export type Solve = (problem: object) => Promise<Solution>;

/** An expected value, and the largest absolute difference from it that passes. */
export interface Target {
  expected: number;
  tolerance: number;
}

/** A band, or with one end only a bound. */
export interface Bounds {
  least?: number;
  most?: number;
}

/** A number to compare with, and how to compute ours. */
export interface Check extends Target {
  name: string;
  kind: keyof typeof KINDS;
  source: string;
  /** Whether we had to guess part of the set-up. */
  inferred: boolean;
  /** Whether the reference program had to be edited to pose this problem. */
  modified?: boolean;
  /** If given, the check is the statement that the computed value lies within them. */
  bounds?: Bounds;
  /** It takes more than a few seconds: for `topoplay verify`, not for the page or the tests. */
  slow?: boolean;
  /** If we know that it misses: what we tried, and the likely cause. It still counts as a miss. */
  shortfall?: string;
  /** What we get for a known miss. If that moves, it is no longer the miss that we know. */
  pinned?: Target;
  compute(solve: Solve): Promise<number | null>;
}

/** What a reference program printed for a problem. */
export interface ReferenceRun extends Pick<Check, 'slow' | 'modified'> {
  name: string;
  source: string;
  problem: object;
  /** The objective by iteration. The largest key is the iteration at which it converged. */
  objectives: Record<number, number>;
}

/** The programs print ten digits, which is up to 5 × 10⁻¹⁰ of a value. */
export const TEN_DIGITS = 2e-9;

/** The same objectives in the same number of iterations. `share` is the relative tolerance after the first update. */
export function referenceChecks(run: ReferenceRun, share = TEN_DIGITS): Check[] {
  const { source, slow, modified } = run;
  const common = { kind: 'reference-program', source, slow, modified, inferred: false } as const;
  const objectives = Object.entries(run.objectives);
  return [
    ...objectives.map(([iteration, expected]) => ({
      ...common,
      name: `${run.name}: objective at iteration ${iteration}`,
      ...within(expected, iteration === '1' ? TEN_DIGITS : share),
      compute: async (solve: Solve) =>
        (await solve(run.problem)).history.at(Number(iteration) - 1)?.objective ?? null,
    })),
    {
      ...common,
      name: `${run.name}: iterations`,
      expected: Math.max(...Object.keys(run.objectives).map(Number)),
      tolerance: 0,
      compute: async (solve) => (await solve(run.problem)).iterations,
    },
  ];
}

/** Ours is a metric of a run. */
export function metric(problem: object, name: string, factor = 1): Check['compute'] {
  return async (solve) => factor * ((await solve(problem)).metrics[name] ?? NaN);
}

/** Ours is a run's last objective, or that of an iteration. */
export function objectiveAt(problem: object, iteration = 0): Check['compute'] {
  return async (solve) => (await solve(problem)).history.at(iteration - 1)?.objective ?? null;
}

/** What is expected, within a share of it. */
export function within(expected: number, share: number): Target {
  return { expected, tolerance: share * Math.abs(expected) };
}

/** What is expected, within one unit of its last digit. */
export function toLastDigit(expected: number): Target {
  const [digits, exponent] = Math.abs(expected).toExponential().split('e');
  return { expected, tolerance: 10 ** (Number(exponent) + 1 - digits.replace('.', '').length) };
}

/** The relative tolerance of a result that is exact but for round-off, which differs between JavaScript engines. */
export const ROUND_OFF = 1e-12;

/** The relative tolerance of a value that depends on an optimizer's path is at least this. */
export const PATH = 0.02;

/** The relative tolerance of a published figure is at most this. */
export const WIDEST = 0.1;

/** A statement that holds or does not. */
export const HOLDS = { kind: 'claim', expected: 1, tolerance: 0 } as const;

/** The statement that the computed value lies within bounds. */
export const bounded = (bounds: Bounds): typeof HOLDS & { bounds: Bounds } => ({
  ...HOLDS,
  bounds,
});

export type KnownMiss = Pick<Check, 'shortfall' | 'pinned'>;

/** A miss with its likely cause and our value, which may drift by a share of itself. */
export function knownMiss(shortfall: string, ours: number, share = PATH): KnownMiss {
  return { shortfall, pinned: within(ours, share) };
}

/** How far the pinned value of a single analysis may drift, since no optimizer's path comes into it. */
export const ANALYSIS = 1e-4;

/** What our own prototype gave. It shows a change in our code, and is no outside evidence. */
export const REGRESSION = {
  kind: 'regression',
  source: 'Our own prototype of the method, which is not public',
} as const;
