// The steps of undo. Each holds the design that was in the viewport, since a steered run cannot be repeated.
import type { Result } from '../../io/result-file.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Origin } from '../../run/live-messages.ts';

/** The designs of all steps together hold at most so many numbers. */
const MOST_NUMBERS = 4_000_000;

/** A history entry takes about the room of so many numbers. */
const ENTRY_SIZE = 16;

/** A fresh run that had come no further than this is repeated, so that it stays the one that a script gives. */
const REPEATED_SECONDS = 3;

export interface LeftDesign {
  result: Result;
  /** Whether the run was still going, and was neither paused nor at its end. */
  running: boolean;
  /** The first iteration on this problem. */
  since?: number;
  /** It is opened anew, so that the page checks its numbers again. */
  fromFile?: boolean;
}

export interface Moment {
  problem: Problem;
  /** The problem as it was when its scene was opened. */
  scene: Problem;
  design?: LeftDesign;
  /** Settles once the worker has been asked for the design, and has answered or ended. */
  awaited?: Promise<void>;
}

/** How a run comes back to a design: it is shown as it was, or goes on if it was going. */
export function originOf({ result, running, since, fromFile }: LeftDesign): Origin {
  if (fromFile) return { result };
  const { history, steered, fields } = result;
  if (!running || !fields.design) return { result, undone: true, since };
  const seconds = history.reduce((sum, entry) => sum + entry.seconds, 0);
  if (!steered && seconds < REPEATED_SECONDS) return 'uniform';
  return { start: { design: fields.design, warm: false }, history, undone: true, since };
}

function sizeOf({ result: { fields, history } }: LeftDesign): number {
  return Object.values(fields).reduce(
    (sum, { data }) => sum + data.length,
    ENTRY_SIZE * history.length,
  );
}

/** Drops the designs for which there is no room. The nearest moment comes first, and always keeps its own. */
export function trimDesigns(moments: Moment[], most = MOST_NUMBERS): void {
  let used = 0;
  for (const moment of moments) {
    if (!moment.design) continue;
    const isFirst = used === 0;
    used += sizeOf(moment.design);
    if (used > most && !isFirst) moment.design = undefined;
  }
}
