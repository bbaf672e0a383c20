import sensitivitySource from '../../shaders/sensitivity.gpu.js?raw';
import { largestSize } from '../core/numbers.ts';
import { cellCorners, cellCount, cornerOffsets, forEachCell, type Grid } from '../mesh/grid.ts';
import type { Accelerator, MaterialLaw } from '../multigrid/accelerator.ts';
import type { FineLevel } from '../multigrid/fine-level.ts';
import type { Smoother } from '../multigrid/level.ts';
import { Device } from './device.ts';
import { removeRigidMotion, rigidModes } from './rigid-modes.ts';
import { gpuSmoother } from './smoother.ts';

/** Cells whose sensitivities are found in one call. */
const BATCH = 32_768;

/** The gpu.js back end, in single precision. Its constructor throws where there is no WebGL 2. */
export class GpuAccelerator implements Accelerator {
  fault?: string;
  private readonly gpu = new Device();
  readonly device = this.gpu.description;
  private design?: [Float64Array, MaterialLaw];
  private smoother?: ReturnType<typeof gpuSmoother>;

  setDensity(density: Float64Array, law: MaterialLaw): void {
    this.design = [density, law];
  }

  smootherFor(level: FineLevel): Smoother {
    if (!this.design) throw new Error('it was given no design');
    this.smoother?.close();
    return (this.smoother = gpuSmoother(this.gpu, level, ...this.design));
  }

  /** Rigid motion goes and the units are scaled away in double precision, before anything is rounded. */
  products(
    grid: Grid,
    cellMatrix: Float64Array,
    left: Float64Array,
    right: Float64Array,
  ): Float64Array {
    const corners = cornerOffsets(grid);
    const order = Math.sqrt(cellMatrix.length);
    const components = order / corners.length;
    const modes = rigidModes(cellCorners(grid), components);
    const products = new Float64Array(cellCount(grid));
    const batch = Math.min(BATCH, products.length);
    const states = left === right ? [left] : [left, right];
    const scales = states.map((state) => largestSize(state) || 1);
    const inputs = states.map(() => new Float32Array(batch * order));
    const matrix = Float32Array.from(cellMatrix, (entry) => entry / cellMatrix[0]);
    const unit = cellMatrix[0] * scales[0] * scales[scales.length - 1];
    const local = new Float64Array(order);

    forEachCell(grid, (cell, first) => {
      const slot = cell % batch;
      states.forEach((state, index) => {
        for (let k = 0; k < order; k++)
          local[k] =
            state[components * (first + corners[Math.floor(k / components)]) + (k % components)] /
            scales[index];
        removeRigidMotion(local, modes);
        inputs[index].set(local, slot * order);
      });
      if (slot < batch - 1 && cell < products.length - 1) return;
      const pair = [inputs[0], inputs[inputs.length - 1]];
      const texture = this.gpu.run(sensitivitySource, batch, { order }, ...pair, matrix);
      const values = this.gpu.read(texture);
      texture.delete();
      for (let k = 0; k <= slot; k++) products[cell - slot + k] = unit * values[k];
    });
    return products;
  }
}
