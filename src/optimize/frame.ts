// What goes into a run, and what each of its iterations gives out.
import type { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import type { Accelerator } from '../multigrid/accelerator.ts';
import type { ConstraintCheck } from './constraint-check.ts';
import type { Outcome } from './stopping.ts';

/** The state of a run after one iteration. */
export interface Frame {
  iteration: number;
  /**
   * Of the design before this iteration's update. The metrics and the density come after it. A plain
   * analysis gives its main reading here.
   */
  objective: number;
  /** The largest change of a design variable. */
  change: number;
  metrics: Record<string, number>;
  /**
   * Computed when called, and good until the run takes its next step. A design has `density` and
   * `design`. Fields that are not on the domain's grid come with `nodes` and `cells`.
   */
  fields: Partial<Record<string, () => Field>>;
  solver: string;
  warnings: string[];
  /** How the density stands to each limit besides the volume's. The analysis of a given density sets this. */
  constraints?: ConstraintCheck[];
  /** Likewise, what makes the density of no use. */
  fault?: string;
  /** Set on the last frame. A run that holds an unfinished design still has `stopped`. */
  outcome?: Outcome;
}

/** The frame with further metrics, fields and warnings. */
export function annotated(frame: Frame, { metrics, fields, warnings = [] }: Partial<Frame>): Frame {
  return {
    ...frame,
    metrics: { ...frame.metrics, ...metrics },
    fields: { ...frame.fields, ...fields },
    warnings: [...frame.warnings, ...warnings],
  };
}

export interface Start {
  /** On any grid over the domain. */
  design: Field<ArrayLike<number>>;
  /** A warm start was made for another problem, as when a run is steered. Any other resumes its own run. */
  warm: boolean;
}

export interface RunContext {
  workspace: Workspace;
  start?: Start;
  accelerator?: Accelerator;
}

export interface Runner<Problem> {
  /** Throws an `InputError` before the first frame if the problem is ill-posed. */
  run(problem: Problem, context: RunContext): Generator<Frame, void>;
  /** Judges a given density, which may come with its design. A plain analysis has none to judge. */
  analyse?(
    problem: Problem,
    density: Field<ArrayLike<number>>,
    workspace: Workspace,
    design?: Field<ArrayLike<number>>,
  ): Frame;
}
