// The key that makes a design the same on both sides of the domain's middle.
import { z } from 'zod';
import type { Operation } from '../core/operation.ts';
import { mirrorSymmetry } from '../design/symmetry.ts';
import { AXES } from '../mesh/grid.ts';
import type { Bounds } from '../optimize/bounds.ts';
import type { Scene } from './scene.ts';

export const symmetry = z
  .array(z.enum(AXES), { error: 'must be a list of axes, such as ["y"], or [] for none.' })
  .default(() => [])
  .describe('The design is mirrored through the domain’s middle, across each of these axes.');

type Mirrored = Pick<Scene, 'domain'> & { symmetry: z.output<typeof symmetry> };

export function mirrorOf({ domain, symmetry }: Mirrored): Operation {
  return mirrorSymmetry(
    domain,
    symmetry.map((axis) => AXES.indexOf(axis)),
  );
}

/** A variable may go wherever one of its images may, so a passive cell does not bind its free image. */
export function mirroredBounds(mirror: Operation, { lower, upper }: Bounds): Bounds {
  const widened = (bound: Float64Array, round: (share: number) => number): Float64Array =>
    mirror(bound).value.map((average, e) => (average === bound[e] ? average : round(average)));
  return { lower: widened(lower, Math.floor), upper: widened(upper, Math.ceil) };
}

/** A point load that misses the middle by half a cell stays below this. */
const LOPSIDED = 0.1;

/** At a symmetric design, the objective's gradient is symmetric if the problem is. */
export function symmetryWarnings(problem: Mirrored, gradient: Float64Array): string[] {
  const { value: even } = mirrorOf(problem)(gradient);
  let [odd, total] = [0, 0];
  for (let e = 0; e < gradient.length; e++) {
    odd += Math.abs(gradient[e] - even[e]);
    total += Math.abs(gradient[e]);
  }
  if (odd <= LOPSIDED * total) return [];
  return [
    `The design is mirrored across ${problem.symmetry.join(' and ')}, but the problem is not symmetric. ` +
      'Drop the symmetry for a better design.',
  ];
}
