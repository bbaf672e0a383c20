import { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { densityOf, type Result } from '../result-file.ts';

export type Fields = Record<string, Field<ArrayLike<number>>>;

/** Those that are stored, and the rest from one more analysis of the density. */
export function completeFields(problem: Problem, stored: Fields, names: string[]): Fields {
  const missing = names.filter((name) => !stored[name]);
  if (missing.length === 0) return stored;
  const workspace = Workspace.acquire();
  try {
    const frame = methodNamed(problem.method).analyse(problem, stored.density, workspace);
    return {
      ...stored,
      ...Object.fromEntries(missing.map((name) => [name, frame.fields[name]()])),
    };
  } finally {
    workspace.release();
  }
}

export function fieldsOf(result: Result, names: string[]): Fields {
  return completeFields(result.problem, { ...result.fields, density: densityOf(result) }, names);
}

export function fieldOf(result: Result, name = 'density'): Field<ArrayLike<number>> {
  return fieldsOf(result, [name])[name];
}

/** As a picture has them: the top one first. */
export function rowsFromTop({
  shape: [rows, columns],
  data,
}: Field<ArrayLike<number>>): number[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => data[(rows - 1 - row) * columns + column]),
  );
}
