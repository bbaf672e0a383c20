import {
  GPU,
  type IGPUKernelSettings,
  type IKernelRunShortcut,
  type KernelVariable,
  type Texture,
} from 'gpu.js';
import { rendererOf } from '../core/renderer-name.ts';

export type Input = Texture | Float32Array | number;

/** A WebGL 2 context, and the kernels that were last made on it. */
export class Device {
  readonly description: ReturnType<typeof rendererOf>;
  private readonly context: WebGL2RenderingContext;
  private readonly gpu: GPU;
  private readonly kernels = new Map<string, { key: string; kernel: IKernelRunShortcut }>();

  /** Throws where there is none. Left to itself, gpu.js would quietly compute on the CPU. */
  constructor() {
    const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(1, 1) : undefined;
    const context = canvas?.getContext('webgl2', { alpha: false, depth: false, antialias: false });
    if (!context?.getExtension('EXT_color_buffer_float'))
      throw new Error('this browser has no WebGL 2 for computing');
    this.context = context;
    this.description = rendererOf(context);
    this.gpu = new GPU({ mode: 'webgl2', canvas, context });
  }

  /**
   * Kernels are text, which no minifier touches. Their sizes are fixed when they are compiled, so one is
   * made again if its constants or its length change. Each call gives a new texture, which must be deleted.
   */
  run(
    source: string,
    length: number,
    constants: Record<string, number>,
    ...inputs: Input[]
  ): Texture {
    const key = JSON.stringify([length, constants]);
    let entry = this.kernels.get(source);
    if (entry?.key !== key) {
      entry?.kernel.destroy();
      const settings: IGPUKernelSettings = {
        output: [length],
        constants,
        pipeline: true,
        immutable: true,
        precision: 'single',
        tactic: 'precision',
      };
      const kernel = this.gpu.createKernel(source.replace(/^\/\/.*\r?\n/gm, ''), settings);
      this.kernels.set(source, (entry = { key, kernel }));
    }
    return entry.kernel(...(inputs as KernelVariable[])) as Texture;
  }

  /** A lost context gives zeros and no error, so it is asked after every reading. */
  read(texture: Texture): Float32Array {
    const values = this.context.isContextLost() ? undefined : (texture.toArray() as Float32Array);
    if (!values || this.context.isContextLost()) throw new Error('its context was lost');
    if (!values.every(Number.isFinite)) throw new Error('it gave numbers that are not finite');
    return values;
  }
}
