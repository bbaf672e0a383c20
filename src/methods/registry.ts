import type { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { suggest } from '../core/suggest.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { Chart } from '../geometry/chart.ts';
import type { Field } from '../mesh/field.ts';
import { isSpatial } from '../mesh/grid.ts';
import { idleKeyWarnings } from '../problem/idle-keys.ts';
import type { Engine, Method } from './contract.ts';
import type { Frame } from '../optimize/frame.ts';
import type { Goal, View } from '../views/presentation.ts';
import { CHAPTERS } from './chapters.ts';
import * as list from './list.ts';
import { NO_FEATURES } from '../density/keys/features.ts';
import { withFeatures } from '../density/presentation.ts';

type Schema = (typeof list)[keyof typeof list]['schema'];

/** A problem with every default filled in. */
export type Problem = z.output<Schema>;

/** One whose design is a density on the domain's grid. */
export type DesignProblem = Extract<Problem, { keep: unknown }>;

/** A problem as it may be written, with defaults left out. */
export type ProblemInput = z.input<Schema>;

const courseOrder = CHAPTERS.flatMap((chapter) => chapter.methods);

const rankOf = ({ id }: { id: string }): number =>
  courseOrder.includes(id) ? courseOrder.indexOf(id) : courseOrder.length;

/** In the order of the course. Those that it does not name come last. */
export const methods: readonly Method<Problem>[] = Object.values(list).sort(
  (a, b) => rankOf(a) - rankOf(b),
);

export function methodNamed(id: string): Method<Problem> {
  const method = methods.find((candidate) => candidate.id === id);
  if (method) return method;
  const known = methods.map((candidate) => candidate.id);
  throw new InputError(`There is no method "${id}". ${suggest(id, known)}`, ['method']);
}

const engines = new Map<string, Engine<Problem>>();

/** Whatever runs or analyses a problem waits for this first. */
export async function loadEngine(id: string): Promise<Engine<Problem>> {
  const method = methodNamed(id);
  const engine = engines.get(id) ?? (await method.load()).engine;
  engines.set(id, engine);
  return engine;
}

export function engineOf({ method }: Problem): Engine<Problem> {
  const engine = engines.get(method);
  if (engine) return engine;
  throw new Error(
    `The ${method} method could not be loaded. Check the connection, and reload the page.`,
  );
}

/** What is doubtful in a problem as it is written. Its engine must be loaded. */
export function warningsOf(problem: Problem): string[] {
  const engine = engineOf(problem);
  return [
    ...idleKeyWarnings(methodNamed(problem.method).schema, problem, engine.idleKeys?.(problem)),
    ...(engine.warnings?.(problem) ?? []),
  ];
}

export function isDesign(problem: Problem): problem is DesignProblem {
  return 'keep' in problem;
}

export function isMeshDesign({ method }: Problem): boolean {
  return methodNamed(method).designsOnMesh === true;
}

/** Whether it is more than a plain analysis. */
export function optimizes(problem: Problem): boolean {
  return isDesign(problem) || isMeshDesign(problem);
}

const designsNothing = (problem: Problem): InputError =>
  new InputError(
    `A problem of ${problem.method} ${isMeshDesign(problem) ? 'has no grid' : 'designs nothing'}, ` +
      'so it has no use for a density or a shape. Choose another problem for that.',
  );

export function requireDesign(problem: Problem): asserts problem is DesignProblem {
  if (!isDesign(problem)) throw designsNothing(problem);
}

/** The frame of a density as it is given. */
export function analyse(
  problem: Problem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  design?: Field<ArrayLike<number>>,
): Frame {
  const frame = engineOf(problem).analyse?.(problem, density, workspace, design);
  if (!frame) throw designsNothing(problem);
  return frame;
}

/** The fields that its results hold. */
export function storedNames(problem: Problem): string[] {
  return methodNamed(problem.method).stored ?? ['density', 'design'];
}

export function goalOf(problem: Problem): Goal {
  return withFeatures(methodNamed(problem.method).goal(problem), { ...NO_FEATURES, ...problem });
}

export function viewsOf(problem: Problem): View[] {
  return methodNamed(problem.method).views.filter((view) => view.applies?.(problem) !== false);
}

export function openingViewOf(problem: Problem): View {
  const views = viewsOf(problem);
  const own = views.find(({ id }) => id === methodNamed(problem.method).openingView);
  // In 3D the surface comes first, with the loads on it if they follow the design.
  const followed = own?.layers?.some(({ kind }) => kind === 'forces');
  if (own && (followed || own.vibrates || !isSpatial(problem.domain))) return own;
  return views.find(({ id }) => id === 'outline') ?? views[0];
}

export function chartOf(problem: Problem): Chart | undefined {
  return methodNamed(problem.method).chart?.(problem);
}

export function tablesOf(problem: Problem): Partial<Record<string, string[]>> {
  return methodNamed(problem.method).tables?.(problem) ?? {};
}
