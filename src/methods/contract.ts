import type { z } from 'zod';
import type { Check } from '../evidence/check.ts';
import type { Chart } from '../geometry/chart.ts';
import type { Runner } from '../optimize/frame.ts';
import type { IdleKeys } from '../problem/idle-keys.ts';
import type { Goal, Guide, Lesson, Suggestion, View } from '../views/presentation.ts';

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
   * the density does, and no density is evaluated without it.
   */
  tables?(problem: Problem): Record<string, string[]>;
  /** Unless it is the outline. */
  openingView?: string;
  /** If its grid is bent to fit a curved shape. Its fields are then on that grid. */
  chart?(problem: Problem): Chart | undefined;
  /** The density at which a 3D design is drawn and exported, unless it is the usual one. */
  surfaceLevel?(problem: Problem): number | undefined;
  /** Its domain lies in the plane, but its loads and supports may act along z. */
  isPlate?(problem: Problem): boolean;
  /** Its void is a fluid. `fraction` is the key that limits that, in place of `volumeFraction`. */
  channels?: { fraction: string; startingDensity(problem: Problem): number };
  /** The guides of its actuators hold it, so its items need no way to a support. */
  guided?: boolean;
  /** Its void is a medium that is meant to carry load. */
  voidActs?: boolean;
  /** Why a design of solid and void does not do its job, by a test of the method's own. */
  faultOf?(problem: Problem, metrics: Record<string, number>): string | undefined;
  /** The paths of its own that a blank problem takes over, and the words that greet the reader there. */
  blank?: { inherits: string[]; description?: string };
  /** The paths of its own lengths that are chosen to span some cells, and so must grow with the cells. */
  cellBoundLengths?: string[];
  materials?: Suggestion<Problem>[];
  /** The page fetches a lesson only when it is to be shown, and an engine only when it is to run. */
  loadLesson(): Promise<{ lesson: Lesson<Problem> }>;
  load(): Promise<{ engine: Engine<Problem> }>;
}

/** The part of a method that computes. */
export interface Engine<Problem> extends Runner<Problem> {
  checks: Check[];
  /** Keys that its schema shares with other methods, but that do nothing in this problem. */
  idleKeys?(problem: Problem): IdleKeys;
  /** What is doubtful in the problem as it is written. Every frame of a run carries these. */
  warnings?(problem: Problem): string[];
}
