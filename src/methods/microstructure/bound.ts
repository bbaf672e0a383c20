import { mean } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import { crispCell } from './crisp.ts';
import { boundAt, modulusOf } from './moduli.ts';
import type { MicrostructureProblem } from './schema.ts';

const SHARES = Array.from({ length: 21 }, (_, k) => k / 20);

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
  let known: Vector | undefined;

  function crisp(): Vector {
    if (known) return known;
    const cut = crispCell(fields.density?.().data ?? [], problem.domain.cells);
    const tensor = tensorOf(cut.map((solid) => solid || voidRatio));
    return (known = [mean(cut), modulusOf(problem, tensor)]);
  }
  const plot = (): Field =>
    plotField(
      SHARES.map((share) => [share, boundAt(problem, share)]),
      ...[now, crisp()].map((point) => SHARES.map(() => point)),
    );
  return {
    ...frame,
    metrics: {
      ...metrics,
      ofBound: shareOfBound(now),
      ...(last && { crispOfBound: shareOfBound(crisp()) }),
    },
    fields: { ...fields, plot },
  };
}
