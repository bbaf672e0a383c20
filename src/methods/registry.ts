import type { z } from 'zod';
import { InputError } from '../core/errors.ts';
import { suggest } from '../core/suggest.ts';
import type { Method } from '../model/method.ts';
import { compliance } from './compliance/index.ts';
import { heat } from './heat/index.ts';
import { mechanism } from './mechanism/index.ts';

const registered = [compliance, mechanism, heat] as const;

type Schema = (typeof registered)[number]['schema'];

/** A problem with every default filled in. */
export type Problem = z.output<Schema>;

/** A problem as it may be written, with defaults left out. */
export type ProblemInput = z.input<Schema>;

export const methods: readonly Method<Problem>[] = registered;

export function methodNamed(id: string): Method<Problem> {
  const method = methods.find((candidate) => candidate.id === id);
  if (method) return method;
  const known = methods.map((candidate) => candidate.id);
  throw new InputError(`There is no method "${id}". ${suggest(id, known)}`, ['method']);
}
