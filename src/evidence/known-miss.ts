import { PATH, within, type Target } from './targets.ts';

export interface KnownMiss {
  /** If we know that it misses: what we tried, and the likely cause. It still counts as a miss. */
  shortfall?: string;
  /** What we get for a known miss. If that moves, it is no longer the miss that we know. */
  pinned?: Target;
}

/** A miss with its likely cause and our value, which may drift by a share of itself. */
export function knownMiss(shortfall: string, ours: number, share = PATH): KnownMiss {
  return { shortfall, pinned: within(ours, share) };
}

/** How far the pinned value of a single analysis may drift, since no optimizer's path comes into it. */
export const ANALYSIS = 1e-4;
