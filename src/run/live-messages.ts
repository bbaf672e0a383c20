// What the page and a live run say to each other.
import type { Path } from '../core/errors.ts';
import type { HistoryEntry, Result, Status } from '../io/result-file.ts';
import type { Field } from '../mesh/field.ts';
import type { Problem } from '../methods/registry.ts';
import type { Start } from '../optimize/frame.ts';
import type { Still } from './recording.ts';
import type { Computer } from './run.ts';
import type { Sample } from './samples.ts';
import type { Stored } from './stored-run.ts';
import type { Scene } from '../problem/scene.ts';

/** With the problem that the design was made for, if that is known. */
export type EditedStart = Start & { madeFor?: Scene };

/** Above this many cells an iteration may take so long that a new worker is quicker than waiting for it. */
export const HEAVY_CELLS = 100_000;

/** An iteration that takes longer is not waited for, and one that takes half as long shows its progress. */
export const LONG_SECONDS = 1;

/** What the page needs to show a run at one moment. */
export interface Snapshot {
  /** That of the newest problem that has been tried. */
  revision: number;
  state: 'running' | 'paused' | 'blocked' | Status;
  /** Why that problem is blocked or has failed. The rest then describes the last good one. */
  fault?: { message: string; path: Path };
  /** Set while the design is one from a file, which is only being shown. */
  stored?: 'result' | 'density';
  /** Whether the design grew out of an earlier one, so that a fresh run may end in another. */
  steered?: boolean;
  /** The first iteration on the present problem. */
  since?: number;
  /** Of a stored result: the objective that it holds, and that of its density if the method can analyse one. */
  fromFile?: { stored: number; analysed?: number };
  iteration: number;
  /** By iteration, up to the current one. */
  objectives: Float64Array;
  metrics: Record<string, number>;
  warnings: string[];
  fields: Sample['fields'];
  computer?: Computer;
  /** Of a run whose iterations are so long that the page may end its worker to stop it. */
  checkpoint?: Checkpoint;
}

/** A result whose fields are typed arrays, which cost little to post. */
export interface Checkpoint extends Omit<Result, 'fields'> {
  fields: Record<string, Field>;
}

/** Marks a design that undo brings back. `since` is the first iteration on its problem. */
interface Undone {
  undone?: boolean;
  since?: number;
}

/** What a run begins with, when it does not go on from the current design. */
export type Origin =
  | 'uniform'
  | (({ start: EditedStart; history?: HistoryEntry[]; stills?: Still[] } | Stored) & Undone);

/** The origin for an edit that came before the run could begin: its design was made for another problem. */
export function afterEdit(origin: Origin): Origin {
  if (origin === 'uniform') return origin;
  if ('density' in origin) return { start: { design: origin.density, warm: true } };
  if ('start' in origin)
    return { ...origin, since: undefined, start: { ...origin.start, warm: true } };
  const { fields, history } = origin.result;
  const { design = fields.density } = fields as Partial<Result['fields']>;
  return design ? { start: { design, warm: true }, history, undone: origin.undone } : 'uniform';
}

export interface Order {
  problem: Problem;
  revision: number;
  origin?: Origin;
}

export interface Settings {
  paused: boolean;
  /** Those that snapshots should carry. Others are never computed. */
  fields: string[];
  /** Where drawing is dear: frames that change little are news only once in so many milliseconds. */
  calmInterval: number;
}
