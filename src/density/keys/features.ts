// The features that all density methods share, under the same keys: design maps, limits and aims.
import type { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { parsePath, valueAt } from '../../core/paths.ts';
import { undefaulted } from '../../problem/controls.ts';
import type { Scene } from '../../problem/scene.ts';
import { weighedMaterial, limitKeys } from './limits.ts';
import { checkManufacturing, manufacturingKeys } from './manufacturing.ts';
import { declareScope, FEATURES, refusalOf, type Scope } from './scope.ts';

/** With their defaults. */
export const defaultedFeatures = { ...limitKeys, ...manufacturingKeys };

export type Features = z.output<z.ZodObject<typeof defaultedFeatures>>;

/**
 * The same keys, each absent from a problem unless it is given. A sweep's folder is named by its problem's text,
 * so a method must not gain keys with defaults.
 */
export const featureKeys = {
  minimize: undefaulted(limitKeys.minimize),
  limits: limitKeys.limits.unwrap().optional(),
  loadCases: undefaulted(limitKeys.loadCases),
  gravity: limitKeys.gravity,
  masses: limitKeys.masses.unwrap().optional(),
  symmetry: undefaulted(manufacturingKeys.symmetry),
  repeat: manufacturingKeys.repeat.unwrap().optional(),
  extrude: undefaulted(manufacturingKeys.extrude),
  overhang: undefaulted(manufacturingKeys.overhang),
  draw: undefaulted(manufacturingKeys.draw),
  robust: undefaulted(manufacturingKeys.robust),
};

/** For an elastic body, whose material then has a density. */
export const bodyFeatureKeys = { material: weighedMaterial, ...featureKeys };

export const NO_FEATURES: Features = {
  minimize: 'compliance',
  limits: { displacement: [] },
  loadCases: 'sum',
  masses: [],
  symmetry: [],
  repeat: { along: 'x' },
  extrude: 'none',
  overhang: 'none',
  draw: 'none',
  robust: false,
};

export function asksFor(problem: Partial<Features>, feature: string): boolean {
  const path = parsePath(feature === 'repeat' ? 'repeat.bays' : feature);
  const value = valueAt(problem, path);
  return Array.isArray(value)
    ? value.length > 0
    : value !== undefined && value !== valueAt(NO_FEATURES, path);
}

export function hasLimits(problem: Pick<Partial<Features>, 'limits'>): boolean {
  return FEATURES.some((feature) => feature.startsWith('limits.') && asksFor(problem, feature));
}

const CRISP = [
  'overhang',
  'draw',
  'robust',
  'gravity',
  'limits.stress',
  'limits.frequency',
  'limits.localVolume',
];

/** These need the true gradients of a density filter, and do best with a projection. */
export function needsCrispness(problem: Partial<Features>): boolean {
  return problem.minimize === 'period' || CRISP.some((feature) => asksFor(problem, feature));
}

/** Whether it is beyond the optimality criteria, which can do no more than tie cells together. */
export function isConstrained(problem: Partial<Features>): boolean {
  const aims = asksFor(problem, 'minimize') || asksFor(problem, 'loadCases');
  return aims || hasLimits(problem) || needsCrispness(problem);
}

/** Declares which features a method refuses, and why. Returns its schema's check of the features. */
export function checkFeatures<Problem extends object>(
  method: string,
  scope: Scope<Problem> = {},
): (problem: Problem & Scene & Partial<Features>, context: z.RefinementCtx) => void {
  declareScope(method, scope);
  return (problem, context) => {
    for (const feature of FEATURES) {
      // To aim at the period needs all that a limit on the frequency does.
      const period = feature === 'minimize' && problem.minimize === 'period';
      const reason =
        asksFor(problem, feature) &&
        (refusalOf(problem, feature) ?? (period && refusalOf(problem, 'limits.frequency')));
      const message = `cannot be used here: ${reason}. Remove it.`;
      if (reason) context.addIssue({ code: 'custom', path: feature.split('.'), message });
    }
    checkManufacturing({ ...NO_FEATURES, ...problem }, context);
  };
}

/** For a method whose schema has none of the features, where "unknown key" would not say why. */
export function requireFeatures(method: string, keys: string[], written: object): void {
  const key = Object.keys(written).find(
    (each) => Object.hasOwn(featureKeys, each) && !keys.includes(each),
  );
  if (key)
    throw new InputError(
      `${key} cannot be used here: ${method} does not design a density of solid and void through a filter, and the ` +
        'design maps and limits act on that. Remove it, or choose a density method such as compliance.',
      [key],
    );
}
