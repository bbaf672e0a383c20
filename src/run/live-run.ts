import { InputError, messageOf, type Path } from '../core/errors.ts';
import type { HistoryEntry, Result, Status } from '../io/result-file.ts';
import type { Problem } from '../methods/registry.ts';
import { breathe } from './breathe.ts';
import { Recording } from './recording.ts';
import { Run } from './run.ts';
import { analyseSample, copyFields, sampleOf, type Sample } from './samples.ts';

/** A run that is steered for hours keeps only its latest iterations. */
const HISTORY_LIMIT = 5000;

/** A change of the objective by this share is worth showing at once. */
const NOTABLE_CHANGE = 0.02;

/** What the page needs to show a run at one moment. */
export interface Snapshot {
  /** That of the newest problem that has been tried. */
  revision: number;
  state: 'running' | 'paused' | 'blocked' | Status;
  /** Why that problem is blocked or has failed. The rest then describes the last good one. */
  fault?: { message: string; path: Path };
  iteration: number;
  /** By iteration, up to the current one. */
  objectives: Float64Array;
  metrics: Record<string, number>;
  warnings: string[];
  fields: Sample['fields'];
}

interface Request {
  problem: Problem;
  revision: number;
  /** From the uniform start, and not from the current design. */
  fresh: boolean;
}

/**
 * A run that goes on by itself and may be edited meanwhile. An edit is a restart from the current
 * design, and the newest edit wins. Nothing is pushed to the page: it asks for the next snapshot
 * when it is ready to draw one, so frames that it has no time for are never copied.
 */
export class LiveRun {
  /** The last run that made a frame. */
  private run?: Run;
  private request?: Request;
  private revision = 0;
  private fault?: Snapshot['fault'];
  private history: HistoryEntry[] = [];
  private recording = new Recording();
  private paused = false;
  private stepsOwed = 0;
  private working = false;
  private news = false;
  private shown = { objective: NaN, time: 0 };
  private calmInterval = 0;
  private notify?: () => void;
  private wanted: string[] = ['density'];

  load(problem: Problem, revision: number, fresh: boolean): void {
    this.request = { problem, revision, fresh: fresh || (this.request?.fresh ?? false) };
    void this.work();
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.announce();
    void this.work();
  }

  step(): void {
    if (this.canStep()) this.stepsOwed++;
    this.setPaused(true);
  }

  /** The fields that snapshots should carry. Others are never computed. */
  want(fields: string[]): void {
    this.wanted = fields;
    this.announce();
  }

  /** Where drawing is dear: frames that change little are news only once in so many milliseconds. */
  setCalmInterval(milliseconds: number): void {
    this.calmInterval = milliseconds;
  }

  /** Waits until there is something new to show. */
  async next(): Promise<Snapshot> {
    if (!this.news) await new Promise<void>((resolve) => (this.notify = resolve));
    this.news = false;
    const frame = this.run?.frame;
    this.shown = { objective: frame?.objective ?? NaN, time: performance.now() };
    return {
      revision: this.revision,
      state: this.fault ? 'blocked' : (this.run?.status ?? (this.paused ? 'paused' : 'running')),
      fault: this.fault,
      iteration: this.history.at(-1)?.iteration ?? 0,
      objectives: new Float64Array(this.history.map(({ objective }) => objective)),
      metrics: frame?.metrics ?? {},
      warnings: frame?.warnings ?? [],
      fields: frame ? copyFields(frame, this.wanted) : {},
    };
  }

  /** The design in view, with the history of all the edits that led to it. */
  result(): Result | undefined {
    const { run, history } = this;
    const iterations = history.at(-1)?.iteration ?? 0;
    return run && { ...run.result(), history: [...history], iterations };
  }

  /** The newest design, or that of an earlier iteration, with all its fields. */
  capture(iteration?: number): Sample | undefined {
    if (iteration !== undefined) return this.recall(iteration, true);
    const { run, history } = this;
    return (
      run?.frame && {
        ...sampleOf(run.problem, run.frame),
        iteration: history[history.length - 1].iteration,
      }
    );
  }

  /** The recorded design nearest to an iteration, analysed again if the view needs more than its density. */
  recall(iteration: number, analysed = this.wanted.length > 1): Sample | undefined {
    const sample = this.recording.nearest(iteration);
    if (!sample || !analysed) return sample;
    return { ...sample, fields: analyseSample(sample.problem, sample.fields.density).fields };
  }

  private announce(): void {
    this.news = true;
    this.notify?.();
  }

  private isCalm(): boolean {
    const change = Math.abs((this.run?.frame?.objective ?? NaN) / this.shown.objective - 1);
    const running = this.canStep() && !this.paused;
    return (
      running && change < NOTABLE_CHANGE && performance.now() - this.shown.time < this.calmInterval
    );
  }

  private canStep(): boolean {
    return this.run !== undefined && this.run.status === undefined;
  }

  private async work(): Promise<void> {
    if (this.working) return;
    this.working = true;
    // Edits that queued up behind a long iteration all arrive before the next one begins.
    await breathe();
    while (this.request || (this.canStep() && (!this.paused || this.stepsOwed > 0))) {
      const { request } = this;
      try {
        if (request) this.restart(request);
        else if (this.run) this.advance(this.run);
      } catch (error) {
        this.fault = {
          message: messageOf(error),
          path: error instanceof InputError ? error.path : [],
        };
      }
      this.stepsOwed = Math.max(0, this.stepsOwed - 1);
      if (request || !this.isCalm()) this.announce();
      await breathe();
    }
    this.working = false;
  }

  /** Even a paused run takes one step here, so that the picture answers the edit. */
  private restart({ problem, revision, fresh }: Request): void {
    this.request = undefined;
    this.revision = revision;
    this.run?.close();
    if (fresh) {
      this.run = undefined;
      this.history = [];
      this.recording = new Recording();
    }
    const design = this.run?.frame?.fields.design();
    this.advance(new Run(problem, design && { design, foreign: true }));
  }

  private advance(run: Run): void {
    const frame = run.step();
    if (!frame) throw new Error(run.failure);
    this.run = run;
    this.fault = undefined;
    const iteration = (this.history.at(-1)?.iteration ?? 0) + 1;
    this.history.push({ ...run.history[run.history.length - 1], iteration });
    this.recording.add(iteration, run.problem, frame);
    if (this.history.length > Math.max(HISTORY_LIMIT, run.history.length)) this.history.shift();
  }
}
