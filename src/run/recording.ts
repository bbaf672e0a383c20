import type { Field } from '../mesh/field.ts';
import type { Sample } from './samples.ts';

const BUDGET_BYTES = 24_000_000;

/** What a still costs beyond its cells, roughly. It also bounds their number. */
const OVERHEAD_BYTES = 4000;

export interface Still extends Omit<Sample, 'fields'> {
  shape: number[];
  /** The density, in 255ths. */
  levels: Uint8ClampedArray;
  bytes: number;
}

function develop({ problem, iteration, objective, metrics, shape, levels }: Still): Sample {
  const data = new Float32Array(levels).map((level) => level / 255);
  return { problem, iteration, objective, metrics, fields: { density: { shape, data } } };
}

/** The designs of a run, for replay. When its memory is full it keeps every second one. */
export class Recording {
  stills: Still[] = [];
  private stride = 1;
  bytes = 0;

  constructor(private readonly budget = BUDGET_BYTES) {}

  add(
    { iteration, problem, objective, metrics }: Omit<Sample, 'fields'>,
    { shape, data }: Field<ArrayLike<number>>,
  ): void {
    if ((iteration - 1) % this.stride !== 0) return;
    const levels = new Uint8ClampedArray(data.length);
    for (let cell = 0; cell < data.length; cell++) levels[cell] = 255 * data[cell];
    // A still keeps its problem alive, and a painted problem is larger than the still.
    const painted = problem.keep.reduce((sum, { at }) => sum + 8 * (at.mask?.data.length ?? 0), 0);
    const bytes = levels.length + painted + OVERHEAD_BYTES;
    this.stills.push({ iteration, problem, objective, metrics, shape, levels, bytes });
    this.bytes += bytes;

    while (this.bytes > this.budget && this.stills.length > 1) {
      this.stride *= 2;
      this.restore(this.stills.filter((still) => (still.iteration - 1) % this.stride === 0));
    }
  }

  /** Goes on from the stills of another. */
  restore(stills: Still[]): void {
    this.stills = stills;
    this.bytes = stills.reduce((sum, still) => sum + still.bytes, 0);
  }

  nearest(iteration: number): Sample | undefined {
    if (this.stills.length === 0) return undefined;
    const gap = (still: Still): number => Math.abs(still.iteration - iteration);
    return develop(this.stills.reduce((best, other) => (gap(other) < gap(best) ? other : best)));
  }

  all(): Sample[] {
    return this.stills.map(develop);
  }
}
