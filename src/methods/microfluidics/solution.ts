// What the scenes have in common.
import { InputError } from '../../core/errors.ts';
import { sample } from '../../fem/assembly/sampling.ts';
import type { Channel, Unknowns } from '../../fem/assembly/unknowns.ts';
import { atPoints } from '../../fem/elements/quadrature.ts';
import { tableOf, type Field } from '../../mesh/field.ts';
import { cellSize, product, type Grid, type Vector } from '../../mesh/grid.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { quadMesh, spaced, splitQuads } from '../../mesh/quads.ts';
import { between } from '../../mesh/vectors.ts';
import type { Frame } from '../../optimize/frame.ts';

/** One converged solve. Its `objective` is the scene's main reading. */
export type Solution = Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver' | 'warnings'>;

export const wrongSize = (message: string): Error => new InputError(message, ['domain', 'size']);

/** The side of triangles that are about half as large as the domain's cells. */
export function spacingOf(domain: Grid): number {
  const spacing = Math.sqrt(product(cellSize(domain)));
  if (Math.max(...domain.size) <= 2000 * spacing) return spacing;
  throw wrongSize('The domain is too slender to mesh. Bring its width and height closer.');
}

/** Each of the domain's cells as two triangles. */
export function boxMesh({ cells, size }: Grid, boundary?: (middle: Vector) => string): Mesh {
  const [x, y] = size.map((side, axis) => spaced(0, side, cells[axis]));
  return splitQuads(quadMesh({ x, y, boundary }));
}

/** Evenly spaced shares of a line, from 0 to 1. */
export const SHARES = spaced(0, 1, 200);

/** A channel of the state at each of those shares. */
export function along(
  unknowns: Unknowns,
  state: Float64Array,
  [from, to]: Vector[],
  channel: Channel,
): Float64Array {
  const points = SHARES.map((share) => between(from, to, share));
  return sample(unknowns, state, atPoints(unknowns.mesh, points), (at) => at.state[channel]);
}

/** The field `profile`: for each of those shares of a length, the place, our value, and any to compare it with. */
export function profileOf(length: number, ...columns: ArrayLike<number>[]): () => Field {
  return () =>
    tableOf(SHARES.map((share, k) => [share * length, ...columns.map((column) => column[k])]));
}

export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}
