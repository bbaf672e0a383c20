import { convergenceTest } from '../../optimize/stopping.ts';
import { VOLUME_TOLERANCE } from '../../responses/volume.ts';
import type { LevelSetProblem } from './schema.ts';

/** The objective must rest over five steps. */
const WINDOW = 6;

/** The move limit is reviewed after so many iterations at the volume, and never falls below this share. */
const [REVIEW, LEAST_SHARE] = [10, 0.1];

/** The move limit, which shrinks once long steps gain nothing more, and the test of convergence. */
export class Pace {
  /** In cells. */
  move: number;
  private objectives: number[] = [];
  private best = Infinity;
  private hasStalled?: ReturnType<typeof convergenceTest>;

  constructor(private readonly problem: LevelSetProblem) {
    this.move = problem.optimizer.move;
  }

  /** For a step that had to be taken back. */
  halve(): void {
    this.move /= 2;
  }

  /** Call it once an iteration. */
  settles(objective: number, volume: number, change: number): boolean {
    const { volumeFraction, optimizer, stop } = this.problem;
    if (change === 0) return true;
    if (volume > volumeFraction + 5 * VOLUME_TOLERANCE) {
      [this.objectives, this.best, this.hasStalled] = [[], Infinity, undefined];
      return false;
    }
    if (this.objectives.push(objective) % REVIEW === 0) {
      const typical = this.objectives.slice(-REVIEW).sort((a, b) => a - b)[REVIEW >> 1];
      if (typical > this.best * (1 - 2 * stop.stall))
        this.move = Math.max(0.6 * this.move, LEAST_SHARE * optimizer.move);
      this.best = Math.min(this.best, typical);
    }
    this.hasStalled ??= convergenceTest({ stall: stop.stall, window: WINDOW });
    const slowed = this.move < optimizer.move;
    return (
      this.hasStalled(change, objective) && slowed && volume <= volumeFraction + VOLUME_TOLERANCE
    );
  }
}
