// One of the two designs. Each has its own volume and shares no variable, so MMA's subproblem falls into a part for each.
import type { Evaluation } from '../../core/operation.ts';
import { designBounds } from '../../density/design-space.ts';
import { advance } from '../../density/loop.ts';
import { regularize, type Regularization } from '../../density/regularization.ts';
import type { Stage } from '../../density/schedule.ts';
import { createUpdate } from '../../density/update.ts';
import { volumeMeasure } from '../../density/volume.ts';
import type { PassiveCells } from '../../design/passive.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { mirroredBounds, mirrorOf } from '../../problem/symmetry.ts';
import type { Bounds } from '../../optimize/bounds.ts';
import type { MultiscaleProblem } from './schema.ts';

/** The keys in which the two differ. */
export type ScaleProblem = Pick<
  MultiscaleProblem,
  'domain' | 'volumeFraction' | 'symmetry' | 'projection' | 'optimizer'
> & { filter: MultiscaleProblem['filter'] & { periodic?: boolean } };

/** Improves the design by the objective's derivatives at its density, and returns the largest change. */
type Improve = (derivatives: Float64Array) => number;

export class Scale {
  density!: Evaluation<Float64Array, Float64Array>;
  private readonly bounds: Bounds;
  private readonly regularization: Regularization;

  constructor(
    readonly problem: ScaleProblem,
    passive: PassiveCells,
    readonly design: Float64Array,
    workspace: Workspace,
  ) {
    this.bounds = mirroredBounds(mirrorOf(problem), designBounds(passive));
    this.regularization = regularize(workspace, problem, passive, mirrorOf(problem));
    design.set(mirrorOf(problem)(design).value);
  }

  begin(stage: Stage): Improve {
    const { problem, design } = this;
    const toDensity = this.regularization.densityMap(stage.beta);
    const measure = volumeMeasure(
      toDensity,
      stage.beta === undefined,
      problem.volumeFraction,
      design.length,
    );
    const update = createUpdate(
      problem,
      { unit: 1, criteria: { ratioFloor: 1e-10 } },
      this.bounds,
      stage,
    );
    this.density = toDensity(design);
    return (derivatives) => {
      const volume = measure(design, this.density);
      const change = advance(
        design,
        update(design, this.density.pullback(derivatives), volume, []),
      );
      this.density = toDensity(design);
      return change;
    };
  }
}
