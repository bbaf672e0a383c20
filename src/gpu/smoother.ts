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
export function gpuSmoother(
  device: Device,
  level: FineLevel,
  density: Float64Array,
  { interpolation, penalty, voidRatio }: MaterialLaw,
): Smoother & { close(): void } {
  const { lattice, operator } = level;
  const { length, origin, span, components, cells } = lattice;
  const constants = { origin, span, components, cornerCount: 2 ** cells.length };
  const run = (source: string, ...inputs: Input[]): Texture =>
    device.run(source, length, constants, ...inputs);
  // A copy, since gpu.js may read past a view into the buffer under it.
  const upload = (values: Float32Array): Texture => run(copySource, values.slice());

  const values = new Float32Array(length);
  const zeros = upload(values);
  for (const { place, stiffness } of operator.anchors)
    if (stiffness < Infinity) values[place] = stiffness;
  const [springs, weights] = [values, level.weights.array].map(upload);
  values.fill(-1);
  lattice.forEachRow(false, (first, place, count) =>
    values.set(density.subarray(first, first + count), place),
  );
  const modulus = run(modulusSource, values, penalty, voidRatio, Number(interpolation === 'ramp'));
  const tables = [operator.cellMatrix, lattice.cornerOffsets].map((own) => Float32Array.from(own));
  const multiply = (state: Texture): Texture =>
    run(productSource, state, modulus, weights, springs, ...tables);
  let load = zeros;

  function drop(...textures: Texture[]): void {
    for (const texture of textures) if (texture !== zeros) texture.delete();
  }

  /** It uses up the state that it is given. */
  function smooth(start: Texture): Texture {
    let [before, state] = [zeros, start];
    for (const { keep, gain } of level.sweeps) {
      const product = state === zeros ? state : multiply(state);
      const next = run(relaxSource, state, before, load, product, weights, keep, gain);
      drop(before, product);
      [before, state] = [state, next];
    }
    drop(before);
    return state;
  }

  return {
    descend() {
      drop(load);
      load = upload(level.load.array);
      const state = smooth(zeros);
      const product = multiply(state);
      const residual = run(residualSource, load, product, weights);
      level.state.array.set(device.read(state));
      level.residual.array.set(device.read(residual));
      drop(state, product, residual);
    },
    ascend() {
      const state = smooth(upload(level.state.array));
      level.state.array.set(device.read(state));
      drop(state);
    },
    close() {
      drop(modulus, weights, springs, load);
      zeros.delete();
    },
  };
}
