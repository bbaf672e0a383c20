// Which of the shared features have a meaning in which problems. A method says so, and its controls and messages follow.
import type { Scene } from '../../problem/scene.ts';

export const FEATURES = [
  'symmetry',
  'repeat',
  'extrude',
  'overhang',
  'draw',
  'robust',
  'limits.localVolume',
  'limits.compliance',
  'limits.displacement',
  'limits.stress',
  'limits.frequency',
  'minimize',
  'loadCases',
  'gravity',
  'masses',
] as const;

export type Feature = (typeof FEATURES)[number];

/** Each reason completes "This cannot be used here: …". */
export type Refusals = Partial<Record<Feature, string>>;

export interface Scope<Problem> {
  refuses?(problem: Problem): Refusals;
  /** What the sliders of the limits are centred by, unless it is the largest load and Young's modulus. */
  force?(problem: Problem): number;
  modulus?(problem: Problem): number;
}

const scopes = new Map<string, Scope<Scene>>();

export function declareScope<Problem>(method: string, scope: Scope<Problem>): void {
  scopes.set(method, scope as Scope<Scene>);
}

export const scopeOf = ({ method }: Scene): Scope<Scene> => scopes.get(method) ?? {};

export function refusalOf(problem: Scene, feature: Feature): string | undefined {
  return scopeOf(problem).refuses?.(problem)[feature];
}

/** For a control, which is hidden where its feature is refused. */
export const allows = (feature: Feature) => (problem: Scene) => !refusalOf(problem, feature);

export function refuse(reason: string, ...features: Feature[]): Refusals {
  return Object.fromEntries(features.map((feature) => [feature, reason]));
}

export const INERTIA: Feature[] = ['limits.frequency', 'gravity', 'masses'];

/** All that needs a displacement. */
export const MECHANICS: Feature[] = [
  'limits.displacement',
  'limits.stress',
  'loadCases',
  ...INERTIA,
];

/** Those, and the work of loads. */
export const LOADED: Feature[] = ['limits.compliance', ...MECHANICS];

export const ONE_CASE = refuse('it has one load case', 'loadCases');

export const AIMS_AT_OUTPUT = refuse('a mechanism’s aim is the motion of its output', 'minimize');

export const CONDUCTS = refuse(
  'a conductor has temperatures, and no forces or motion',
  ...MECHANICS,
);

/** For a method that has a key `localVolume` of its own. */
export function secondLocalVolume(problem: { localVolume: { fraction: number } }): Refusals {
  const reason = 'localVolume sets such a limit already, unless its fraction is 1';
  return problem.localVolume.fraction < 1 ? refuse(reason, 'limits.localVolume') : {};
}
