import type { z } from 'zod';
import type { Workspace } from '../linalg/workspace.ts';
import type { Chart } from '../mesh/chart.ts';
import type { Field } from '../mesh/field.ts';
import type { Accelerator } from '../multigrid/accelerator.ts';
import type { Check } from './check.ts';
import type { ConstraintCheck } from './constraints.ts';
import type { IdleKeys } from './idle-keys.ts';
import type { Goal, Guide, Lesson, Suggestion, View } from './presentation.ts';
import type { Scene } from './scene.ts';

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
  outcome?: 'converged' | 'max-iterations' | 'infeasible' | 'stopped';
}

export interface Start {
  /** On any grid over the domain. */
  design: Field<ArrayLike<number>>;
  /** Whether it was made for another problem, as it is when a run is steered. */
  foreign: boolean;
  /** That problem, if it is known. */
  madeFor?: Scene;
}

export interface RunContext {
  workspace: Workspace;
  start?: Start;
  accelerator?: Accelerator;
}

export interface Method<Problem, Input = unknown> {
  id: string;
  /** What it designs for, in a word or two. */
  subject: string;
  goal(problem: Problem): Goal;
  /** Also the source of the defaults and the controls. */
  schema: z.ZodType<Problem, Input>;
  /** Links name presets, so a released one never changes. */
  presets: Record<string, Input>;
  guides?: Record<string, Guide>;
  views: View<Problem>[];
  /**
   * It optimizes something other than densities on the domain's grid, so its problems have no `keep`.
   * Its results store all their fields, on their own mesh, and in `design` a table of its variables
   * from 0 to 1. A run gets that back as its start, and ignores one of another shape.
   */
  designsOnMesh?: boolean;
  /** The fields that a result holds, unless they are the density and the design. */
  stored?: string[];
  /**
   * Fields that are tables, with the headings of their columns. If `design` is one, it holds more than
   * the density does, and no density is judged without it.
   */
  tables?(problem: Problem): Record<string, string[]>;
  /** Unless it is the outline. */
  openingView?: string;
  /** If its grid is bent to fit a curved shape. Its fields are then on that grid. */
  chart?(problem: Problem): Chart | undefined;
  /** The density at which a 3D design is drawn and exported, unless it is the usual one. */
  surfaceLevel?(problem: Problem): number | undefined;
  materials: Suggestion<Problem>[];
  /** The page fetches a lesson only when it is to be shown, and an engine only when it is to run. */
  loadLesson(): Promise<{ lesson: Lesson<Problem> }>;
  load(): Promise<{ engine: Engine<Problem> }>;
}

/** The part of a method that computes. */
export interface Engine<Problem> {
  checks: Check[];
  /** Keys that its schema shares with other methods, but that do nothing in this problem. */
  idleKeys?(problem: Problem): IdleKeys;
  /** What is doubtful in the problem as it is written. Every frame of a run carries these. */
  warnings?(problem: Problem): string[];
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
