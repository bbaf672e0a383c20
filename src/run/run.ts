import { NumericalError } from '../core/errors.ts';
import {
  savedField,
  VERSION,
  type HistoryEntry,
  type Result,
  type Status,
} from '../io/result-file.ts';
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { engineOf, optimizes, storedNames, warningsOf, type Problem } from '../methods/registry.ts';
import type { Accelerator } from '../multigrid/accelerator.ts';
import type { Frame, Start } from '../optimize/frame.ts';
import { FILE_VERSION } from '../problem/scene.ts';

/** What a result keeps of a frame, as copies that outlive it. */
export function savedFields(problem: Problem, frame: Frame): Result['fields'] {
  const stored = Object.entries(takeFields(frame, storedNames(problem)));
  return Object.fromEntries(stored.map(([name, field]) => [name, savedField(field)]));
}

/** Those of the named fields that a frame has. */
export function takeFields(
  { fields }: Pick<Frame, 'fields'>,
  names: string[],
): Record<string, Field> {
  return Object.fromEntries(
    names.flatMap((name) => (fields[name] ? [[name, fields[name]()]] : [])),
  );
}

/** A plain analysis has no objective and no volume. Its main reading has a key of its own. */
export function entryOf(problem: Problem, frame: Frame, seconds: number): HistoryEntry {
  const { iteration, objective, metrics, change } = frame;
  return optimizes(problem)
    ? { iteration, objective, volume: 'volume' in metrics ? metrics.volume : null, change, seconds }
    : { iteration, objective: null, volume: null, change, seconds, reading: objective };
}

/** What a result says of its run, which no frame knows. */
type Ending = Pick<Result, 'history' | 'status' | 'message' | 'steered' | 'backend'>;

export function resultOf(
  problem: Problem,
  frame: Frame | undefined,
  { history, status, message, steered, backend }: Ending,
  fields = frame ? savedFields(problem, frame) : {},
): Result {
  return {
    version: FILE_VERSION,
    generator: `topoplay ${VERSION}`,
    problem,
    status,
    ...(message && { message }),
    warnings: frame?.warnings ?? [],
    backend,
    solver: frame?.solver ?? null,
    steered,
    iterations: history.length,
    objective: frame && optimizes(problem) ? frame.objective : null,
    metrics: frame?.metrics ?? {},
    history: [...history],
    fields,
  };
}

/** An accelerator, or why a problem that asks for one has none. */
export interface Backend {
  accelerator?: Accelerator;
  reason?: string;
}

/** What is doing a run's work. */
export interface Computer {
  backend: 'cpu' | 'gpu';
  solver: string;
  /** Why it is the CPU, though the problem allows a GPU. */
  reason?: string;
}

/** One problem on its way to a result, an iteration at a time. Every door runs problems with it. */
export class Run {
  readonly history: HistoryEntry[] = [];
  frame?: Frame;
  /** Unset while there are steps to take. */
  status?: Status;
  failure?: string;
  private readonly workspace = Workspace.acquire();
  private readonly frames: Generator<Frame, void>;
  private readonly warnings: string[];
  private closed = false;

  constructor(
    readonly problem: Problem,
    private readonly start?: Start,
    private readonly backend: Backend = { reason: 'only the page has a GPU back end' },
    reportProgress?: (share: number) => void,
  ) {
    const { accelerator } = backend;
    this.workspace.reportProgress = reportProgress;
    this.warnings = warningsOf(problem);
    this.frames = engineOf(problem).run(problem, {
      workspace: this.workspace,
      start,
      accelerator,
    });
  }

  /** Whether it had a start, so that its problem alone will not repeat it. */
  get steered(): boolean {
    return this.start !== undefined;
  }

  get computer(): Computer {
    const { accelerator, reason = accelerator?.fault } = this.backend;
    return {
      backend: accelerator && !accelerator.fault ? 'gpu' : 'cpu',
      solver: this.frame?.solver ?? '',
      reason: this.problem.backend === 'cpu' ? undefined : reason,
    };
  }

  /** The next frame, or nothing if the run has ended. An ill-posed problem throws at the first. */
  step(): Frame | undefined {
    if (this.status) return undefined;
    const began = performance.now();
    try {
      const { value: frame } = this.frames.next();
      if (!frame) throw new Error(`Method ${this.problem.method} ended without an outcome.`);
      this.history.push(entryOf(this.problem, frame, (performance.now() - began) / 1000));
      this.status = frame.outcome;
      const { reason } = this.computer;
      const letDown = reason && (this.problem.backend === 'gpu' || this.backend.accelerator);
      const warnings = letDown
        ? [`The CPU is used in place of the GPU: ${reason}.`, ...frame.warnings]
        : frame.warnings;
      return (this.frame = { ...frame, warnings: [...warnings, ...this.warnings] });
    } catch (error) {
      this.status = 'failed';
      if (!this.frame) this.close();
      if (!(error instanceof NumericalError)) throw error;
      this.failure = error.message;
      return undefined;
    }
  }

  /** Copying the fields is most of its cost, so others may be given in their place. */
  result(fields?: Result['fields']): Result {
    const { history, status = 'stopped', failure: message } = this;
    const { backend } = this.computer;
    const ending = { history, status, message, steered: this.steered, backend };
    return resultOf(this.problem, this.frame, ending, fields);
  }

  /** Hands its memory to the next run. The density, the design and the result stay readable. */
  close(): void {
    if (!this.closed) this.workspace.release();
    this.closed = true;
    this.status ??= 'stopped';
  }
}
