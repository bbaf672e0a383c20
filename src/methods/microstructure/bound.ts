import { once } from '../../core/memo.ts';
import { mean } from '../../core/numbers.ts';
import { threshold } from '../../design/projection.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { annotated, type Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import { boundAt, modulusOf } from './moduli.ts';
import type { MicrostructureProblem } from './schema.ts';

const SHARES = Array.from({ length: 21 }, (_, k) => k / 20);

/**
 * The cell with no grey in it. Two squares that meet only at a corner carry nothing there, but on a grid they
 * seem to, and a checkerboard would pass the bound. So each such corner is filled in, which adds to the volume.
 */
export function crispCell(density: ArrayLike<number>, [columns, rows]: Vector): Float64Array {
  const solid = threshold(density);
  for (let filled = true; filled;) {
    filled = false;
    for (let cell = 0; cell < solid.length; cell++) {
      const [x, y] = [cell % columns, Math.floor(cell / columns)];
      const at = (right: number, up: number): number =>
        ((y + up) % rows) * columns + ((x + right) % columns);
      const [a, b, c, d] = [cell, at(1, 0), at(1, 1), at(0, 1)];
      if (solid[a] !== solid[c] || solid[b] !== solid[d] || solid[a] === solid[b]) continue;
      solid[a] = solid[b] = solid[c] = solid[d] = 1;
      filled = true;
    }
  }
  return solid;
}

/** Sets a frame against the bound, and also its cell with no grey in it, which costs another analysis. */
export function withBound(
  problem: MicrostructureProblem,
  tensorOf: (scales: Float64Array) => Float64Array,
  frame: Frame,
  last: boolean,
): Frame {
  const { metrics, fields } = frame;
  const { voidRatio } = problem.material;
  const now = [
    metrics.volume,
    metrics[problem.objective === 'shear' ? 'shearModulus' : 'bulkModulus'],
  ];
  const shareOfBound = ([volume, modulus]: Vector): number => modulus / boundAt(problem, volume);
  const crisp = once((): Vector => {
    const cut = crispCell(fields.density?.().data ?? [], problem.domain.cells);
    return [mean(cut), modulusOf(problem, tensorOf(cut.map((solid) => solid || voidRatio)))];
  });
  const plot = (): Field =>
    plotField(
      SHARES.map((share) => [share, boundAt(problem, share)]),
      ...[now, crisp()].map((point) => SHARES.map(() => point)),
    );
  return annotated(frame, {
    metrics: { ofBound: shareOfBound(now), ...(last && { crispOfBound: shareOfBound(crisp()) }) },
    fields: { plot },
  });
}
