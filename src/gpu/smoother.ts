import type { Texture } from 'gpu.js';
import copySource from '../../shaders/copy.gpu.js?raw';
import modulusSource from '../../shaders/modulus.gpu.js?raw';
import productSource from '../../shaders/product.gpu.js?raw';
import relaxSource from '../../shaders/relax.gpu.js?raw';
import residualSource from '../../shaders/residual.gpu.js?raw';
import type { MaterialLaw } from '../multigrid/accelerator.ts';
import type { FineLevel } from '../multigrid/fine-level.ts';
import type { Smoother } from '../multigrid/level.ts';
import type { Device, Input } from './device.ts';

/** The fine level's sweeps. The state stays on the GPU between them, and crosses only for the coarse grids. */
export class GpuSmoother implements Smoother {
  private readonly modulus: Texture;
  private readonly weights: Texture;
  private readonly springs: Texture;
  private readonly zeros: Texture;
  private load?: Texture;

  constructor(
    private readonly device: Device,
    private readonly level: FineLevel,
    density: Float64Array,
    { interpolation, penalty, voidRatio }: MaterialLaw,
  ) {
    const { lattice, operator } = level;
    const values = new Float32Array(lattice.length);
    this.zeros = this.upload(values);
    for (const { place, stiffness } of operator.anchors)
      if (stiffness < Infinity) values[place] = stiffness;
    this.springs = this.upload(values);
    this.weights = this.upload(level.weights.array);
    values.fill(-1);
    lattice.forEachRow(false, (first, place, count) =>
      values.set(density.subarray(first, first + count), place),
    );
    this.modulus = this.run(
      modulusSource,
      values,
      penalty,
      voidRatio,
      Number(interpolation === 'ramp'),
    );
  }

  descend(): void {
    const { level, device } = this;
    this.load?.delete();
    const load = (this.load = this.upload(level.load.array));
    const state = this.smooth(this.zeros, load);
    const product = this.multiply(state);
    const residual = this.run(residualSource, load, product, this.weights);
    level.state.array.set(device.read(state));
    level.residual.array.set(device.read(residual));
    this.drop(state, product, residual);
  }

  ascend(): void {
    const state = this.smooth(this.upload(this.level.state.array), this.load ?? this.zeros);
    this.level.state.array.set(this.device.read(state));
    this.drop(state);
  }

  close(): void {
    for (const texture of [this.modulus, this.weights, this.springs, this.zeros, this.load])
      texture?.delete();
  }

  /** It uses up the state that it is given. */
  private smooth(start: Texture, load: Texture): Texture {
    let [before, state] = [this.zeros, start];
    for (const { keep, gain } of this.level.sweeps) {
      const product = state === this.zeros ? state : this.multiply(state);
      const next = this.run(relaxSource, state, before, load, product, this.weights, keep, gain);
      this.drop(before, product);
      [before, state] = [state, next];
    }
    this.drop(before);
    return state;
  }

  private multiply(state: Texture): Texture {
    const { lattice, cellMatrix } = this.level.operator;
    const tables = [cellMatrix, lattice.cornerOffsets].map((table) => Float32Array.from(table));
    return this.run(productSource, state, this.modulus, this.weights, this.springs, ...tables);
  }

  /** A copy, since gpu.js may read past a view into the buffer under it. */
  private upload(values: Float32Array): Texture {
    return this.run(copySource, values.slice());
  }

  private run(source: string, ...inputs: Input[]): Texture {
    const { length, origin, span, components, cells } = this.level.lattice;
    return this.device.run(
      source,
      length,
      { origin, span, components, cornerCount: 2 ** cells.length },
      ...inputs,
    );
  }

  private drop(...textures: Texture[]): void {
    for (const texture of textures) if (texture !== this.zeros) texture.delete();
  }
}
