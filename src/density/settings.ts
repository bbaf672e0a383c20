// The settings of a run: the problem's own, the usual ones where its method has no such key, and a filter and an
// optimizer that suit its features.
import { InputError } from '../core/errors.ts';
import { parsePath, valueAt, withChanges, type Changes } from '../core/paths.ts';
import type { Scene } from '../problem/scene.ts';
import {
  hasLimits,
  isConstrained,
  needsCrispness,
  NO_FEATURES,
  type Features,
} from './keys/features.ts';
import { fillRadius, filtersDensity, type DensityProblem } from './schema.ts';

type Tuning = Omit<DensityProblem, keyof Scene | 'keep' | 'optimizer' | 'stop'> & {
  optimizer: { type: 'oc' | 'mma' | 'slp'; move: number };
  stop: { maxIterations: number; change?: number; stall?: number };
};

export type Settings = Scene & Tuning & Features;

type Loosely<Keys> = {
  [Key in keyof Keys]?: Keys[Key] extends object ? Partial<Keys[Key]> : Keys[Key];
};

/** A problem of any density method. */
export type Written = Scene &
  Pick<Tuning, 'stop'> &
  Loosely<Tuning> &
  Partial<Features> & { filterRadius?: number };

export const USUAL_PROJECTION = { type: 'tanh', beta: 16, eta: 0.5 } as const;

const USUAL = {
  volumeFraction: 0.5,
  penalty: 3,
  interpolation: 'simp',
  filter: { type: 'none' },
  projection: { ...USUAL_PROJECTION, type: 'none' },
  continuation: { beta: true, penalty: false, every: 30 },
  optimizer: { type: 'mma', move: 0.2 },
  initial: { noise: 0, seed: 1 },
} as const;

const TYPES = {
  'filter.type': 'the density filter',
  'projection.type': 'a projection',
  'optimizer.type': 'MMA',
};

/** The types that a problem's features call for: true gradients, sharp edges, and an optimizer for constraints. */
function suitableTypes(problem: Partial<Features> & { filter?: { type?: string } }): Changes {
  const crisp = needsCrispness(problem);
  const filtered = filtersDensity({ filter: { type: problem.filter?.type ?? 'none' } });
  return {
    ...(crisp && !filtered && { 'filter.type': 'density' }),
    ...(crisp && { 'projection.type': 'tanh' }),
    ...(isConstrained(problem) && { 'optimizer.type': 'mma' }),
  };
}

/** Those types are the defaults, for each such key that a parsed problem has and its author left out. */
export function withSuitableDefaults<Problem extends Scene & Partial<Features>>(
  problem: Problem,
  written: unknown,
): Problem {
  const open = Object.entries(suitableTypes(problem)).filter(([key]) => {
    const path = parsePath(key);
    return valueAt(problem, path) !== undefined && valueAt(written, path) === undefined;
  });
  return withChanges(problem, Object.fromEntries(open));
}

/** With a word on each type that the problem sets and the run must replace. A method's `own` settings come last. */
export function settingsOf(
  problem: Written,
  own: Partial<Settings> = {},
): { settings: Settings; replaced: string[] } {
  const usual = fillRadius({
    ...NO_FEATURES,
    ...USUAL,
    ...problem,
    filter: { ...USUAL.filter, radius: problem.filterRadius, ...problem.filter },
    projection: { ...USUAL.projection, ...problem.projection },
    continuation: { ...USUAL.continuation, ...problem.continuation },
    optimizer: { ...USUAL.optimizer, ...problem.optimizer },
    initial: { ...USUAL.initial, ...problem.initial },
  });
  const changes = suitableTypes(problem);
  // A density filter with no projection is a choice that gives true gradients, unless the design is to be eroded.
  if (problem.projection?.type && !changes['filter.type'] && !problem.robust)
    delete changes['projection.type'];
  const replaced = Object.entries(TYPES).flatMap(([key, name]) => {
    const type = valueAt(problem, parsePath(key));
    return key in changes && type !== undefined && type !== changes[key] ? name : [];
  });
  const list = new Intl.ListFormat('en-GB').format(replaced);
  return {
    settings: { ...withChanges(usual, changes), ...own },
    replaced: list
      ? [`These options need ${list}, so the run uses that in place of what is set.`]
      : [],
  };
}

export function requireLimit(problem: Partial<Features>): void {
  if (
    problem.minimize !== 'volume' ||
    hasLimits({ limits: problem.limits && { ...problem.limits, localVolume: undefined } })
  )
    return;
  throw new InputError(
    'With no limit, the least material is none. Add a limit on stress or deflection.',
    ['limits'],
  );
}
