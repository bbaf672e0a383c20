import { NumericalError } from '../core/errors.ts';
import { threadPool, type ThreadPool, type Threads } from './thread-pool.ts';
import { compileKernels, kernelsOn, type KernelName, type Kernels } from './kernels.ts';

const PAGE_BYTES = 65536;
const MOST_PAGES = 65536;
const CACHE_LINE_BYTES = 64;

let compiled: WebAssembly.Module | undefined;
const idle: WeakRef<Workspace>[] = [];

/** An array inside a workspace: its `address` is for the kernels, its `array` for TypeScript. */
export class Block<Values extends Float64Array | Float32Array | Int32Array> {
  private view: Values;

  constructor(
    readonly address: number,
    private readonly makeView: () => Values,
  ) {
    this.view = makeView();
  }

  /** Do not hold on to it across an allocation: growing the memory empties older views. */
  get array(): Values {
    if (this.view.length === 0) this.view = this.makeView();
    return this.view;
  }
}

/**
 * The kernels with a memory of their own. A run allocates all that it needs before its first
 * iteration and frees nothing; the next run takes over the same memory, so that a dragged slider
 * leaves no trail of dead factorizations.
 */
export class Workspace {
  /** Set by an entry point that has them, for the workspaces that are made from then on. */
  static threads?: Threads;
  readonly kernels: Kernels;
  /** For solves that take long: the share that is done. */
  reportProgress?: (share: number) => void;
  private readonly memory: WebAssembly.Memory;
  private pool?: ThreadPool;
  /** Address 0 is left free, to stand for no array. */
  private top = CACHE_LINE_BYTES;
  /** Memory above this has never been used: it is zero, and takes no room until it is written. */
  private used = 0;

  constructor(private readonly threads = Workspace.threads) {
    this.memory = new WebAssembly.Memory(
      threads ? { initial: 1, maximum: MOST_PAGES, shared: true } : { initial: 1 },
    );
    this.kernels = kernelsOn(threads?.module ?? (compiled ??= compileKernels()), this.memory);
  }

  get threadCount(): number {
    return this.threads?.count ?? 1;
  }

  /** Up to 16 calls of a kernel that touch different memory, in any order. False if any returns false. */
  inParallel(kernel: KernelName, calls: number[][]): boolean {
    if (!this.threads || calls.length === 1)
      return calls.every((inputs) => this.kernels[kernel](...inputs) !== 0);
    this.pool ??= threadPool(this.threads, this.memory, this.kernels);
    return this.pool(kernel, calls);
  }

  /** The workspace released last, if the garbage collector has left it, or else a new one. */
  static acquire(): Workspace {
    return idle.pop()?.deref() ?? new Workspace();
  }

  /** For a job that keeps nothing in its workspace. */
  static lend<Value>(job: (workspace: Workspace) => Value): Value {
    const workspace = Workspace.acquire();
    try {
      return job(workspace);
    } finally {
      workspace.release();
    }
  }

  /** Gives up the blocks that a job has allocated, once it is done. */
  briefly<Value>(job: () => Value): Value {
    const { top } = this;
    try {
      return job();
    } finally {
      this.rewind(top);
    }
  }

  /** Gives up every block. */
  release(): void {
    this.rewind(CACHE_LINE_BYTES);
    this.reportProgress = undefined;
    idle.push(new WeakRef(this));
  }

  /** Uninitialized room for so many float64 numbers, for the kernels alone. */
  reserve(length: number): number {
    const address = this.top;
    // A spare line after each block lets SIMD loads overhang its end.
    this.top += (Math.ceil((8 * length) / CACHE_LINE_BYTES) + 1) * CACHE_LINE_BYTES;
    const missing = this.top - this.memory.buffer.byteLength;
    try {
      if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch {
      const megabytes = Math.round(this.top / 1e6);
      throw new NumericalError(`There is no room for ${megabytes} MB. Lower the resolution.`);
    }
    return address;
  }

  /** So many zeros, or a copy of the given values. */
  reals(contents: number | ArrayLike<number>): Block<Float64Array> {
    return this.allocate(Float64Array, contents);
  }

  singles(contents: number | ArrayLike<number>): Block<Float32Array> {
    return this.allocate(Float32Array, contents);
  }

  integers(contents: ArrayLike<number>): Block<Int32Array> {
    return this.allocate(Int32Array, contents);
  }

  private rewind(top: number): void {
    this.used = Math.max(this.used, this.top);
    this.top = top;
  }

  private allocate<Values extends Float64Array | Float32Array | Int32Array>(
    Kind: {
      new (buffer: ArrayBuffer, start: number, length: number): Values;
      BYTES_PER_ELEMENT: number;
    },
    contents: number | ArrayLike<number>,
  ): Block<Values> {
    const length = typeof contents === 'number' ? contents : contents.length;
    const address = this.reserve((length * Kind.BYTES_PER_ELEMENT) / 8);
    new Uint8Array(this.memory.buffer).fill(0, address, Math.min(this.top, this.used));
    const block = new Block(address, () => new Kind(this.memory.buffer, address, length));
    if (typeof contents !== 'number') block.array.set(contents);
    return block;
  }
}
