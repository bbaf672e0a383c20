import { mean } from '../../core/numbers.ts';
import { analyseDensity, designByDensity } from '../../density/loop.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { plotField } from '../../views/plot.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { crispCell } from './crisp.ts';
import { boundAt, modulusOf } from './moduli.ts';
import { cellOf, cellPhysics } from './physics.ts';
import type { MicrostructureProblem } from './schema.ts';

const SHARES = Array.from({ length: 21 }, (_, k) => k / 20);

/** Sets a frame against the bound, and also its cell with no grey in it, which costs another analysis. */
function withBound(
  problem: MicrostructureProblem,
  workspace: Workspace,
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
    const scales = cut.map((solid) => solid || voidRatio);
    const tensor = workspace.briefly(() => cellOf(problem, workspace).homogenize(scales).value);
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

/** The density loop on a cell that repeats without end. The optimality criteria cannot take a second limit. */
export function* designCell(
  problem: MicrostructureProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const type = problem.objective === 'poisson' ? 'mma' : problem.optimizer.type;
  const settled = { ...problem, optimizer: { ...problem.optimizer, type } };
  const physics = cellPhysics(problem, workspace);
  for (const frame of designByDensity(settled, physics, { workspace, start }))
    yield withBound(problem, workspace, frame, frame.outcome !== undefined);
}

export function analyseCell(
  problem: MicrostructureProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
): Frame {
  const frame = analyseDensity(problem, cellPhysics(problem, workspace), density);
  return withBound(problem, workspace, frame, true);
}
