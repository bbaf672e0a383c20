// Methods share groups of keys, so a method may accept one that it has no use for. A run then says so.
import type { z } from 'zod';
import { parsePath, valueAt, withChanges } from '../core/paths.ts';
import { isSpatial } from '../mesh/grid.ts';
import type { Scene } from './scene.ts';

/** The paths of keys that have no effect on a problem, each with the reason. */
export type IdleKeys = Record<string, string>;

const IDLE_IN_3D: IdleKeys = {
  'domain.thickness': 'a 3D domain has its depth in domain.size',
};

export const NO_THICKNESS: IdleKeys = {
  'domain.thickness': 'this method’s results do not depend on it',
};

/** A warning for each idle key that is set to something other than its default. */
export function idleKeyWarnings<Problem extends Scene>(
  schema: z.ZodType<Problem>,
  problem: Problem,
  own: IdleKeys = {},
): string[] {
  const read = (from: unknown, path: string): unknown => valueAt(from, parsePath(path));
  const idle = Object.entries({ ...(isSpatial(problem.domain) && IDLE_IN_3D), ...own }).filter(
    ([path]) => read(problem, path) !== undefined,
  );
  if (idle.length === 0) return [];
  const usual = schema.parse(
    withChanges(problem, Object.fromEntries(idle.map(([path]) => [path, undefined]))),
  );
  return idle
    .filter(([path]) => read(problem, path) !== read(usual, path))
    .map(([path, reason]) => `${path} has no effect: ${reason}.`);
}
