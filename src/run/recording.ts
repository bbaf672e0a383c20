import { sumOf } from '../core/numbers.ts';
import type { Field } from '../mesh/field.ts';
import { isDesign, storedNames } from '../methods/registry.ts';
import type { Frame } from '../optimize/frame.ts';
import { copyFields, type Sample } from './samples.ts';

const BUDGET_BYTES = 24_000_000;

/** What a still costs beyond its cells, roughly. It also bounds their number. */
const OVERHEAD_BYTES = 4000;

export interface Still extends Sample {
  /** A design's density, in 255ths. An analysis has none to solve again from, and keeps its `fields`. */
  levels?: Field<Uint8ClampedArray>;
  bytes: number;
}

function develop({ problem, iteration, objective, metrics, fields, levels }: Still): Sample {
  const sample = { problem, iteration, objective, metrics, fields };
  if (!levels) return sample;
  const data = new Float32Array(levels.data).map((level) => level / 255);
  return { ...sample, fields: { ...fields, density: { ...levels, data } } };
}

function quantized({ shape, data }: Field): Field<Uint8ClampedArray> {
  const levels = new Uint8ClampedArray(data.length);
  for (let cell = 0; cell < data.length; cell++) levels[cell] = 255 * data[cell];
  return { shape, data: levels };
}

/** The designs of a run, for replay. When its memory is full it keeps every second one. */
export class Recording {
  stills: Still[] = [];
  private stride = 1;
  bytes = 0;

  constructor(private readonly budget = BUDGET_BYTES) {}

  add(frame: Omit<Sample, 'fields'> & Pick<Frame, 'fields'>): void {
    const { iteration, problem, objective, metrics } = frame;
    if ((iteration - 1) % this.stride !== 0) return;
    const levels = frame.fields.density && quantized(frame.fields.density());
    // A design that is not on the density's cells, such as a level set, cannot be had back from them.
    const apart =
      levels && frame.fields.design && frame.fields.design().shape.join() !== levels.shape.join();
    const fields = copyFields(frame, levels ? (apart ? ['design'] : []) : storedNames(problem));
    // A still keeps its problem alive, and a painted problem is larger than the still.
    const masks = isDesign(problem)
      ? problem.keep.map(({ at }) => 8 * (at.mask?.data.length ?? 0))
      : [];
    const arrays = Object.values(fields).map(({ data }) => data.byteLength);
    const bytes = OVERHEAD_BYTES + (levels?.data.length ?? 0) + sumOf([...masks, ...arrays]);
    this.stills.push({ iteration, problem, objective, metrics, fields, levels, bytes });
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
