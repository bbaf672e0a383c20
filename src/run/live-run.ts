import { InputError, messageOf } from '../core/errors.ts';
import { scoreOf, type HistoryEntry, type Result } from '../io/result-file.ts';
import { missesNewAnchor } from '../io/steering.ts';
import { cellCount } from '../mesh/grid.ts';
import { loadEngine, storedNames, type Problem } from '../methods/registry.ts';
import type { Start } from '../optimize/frame.ts';
import { BackendChooser } from './backends.ts';
import { breathe } from './breathe.ts';
import {
  afterEdit,
  HEAVY_CELLS,
  LONG_SECONDS,
  type Checkpoint,
  type EditedStart,
  type Order,
  type Origin,
  type Settings,
  type Snapshot,
} from './live-messages.ts';
import { Recording } from './recording.ts';
import { Run, takeFields } from './run.ts';
import { analyseSample, copyFields, sampleOf, type Sample } from './samples.ts';
import { StoredRun } from './stored-run.ts';

/** A run that is steered for hours keeps only its latest iterations. */
const HISTORY_LIMIT = 5000;

/** A change of the objective by this share is worth showing at once. */
const NOTABLE_CHANGE = 0.02;

/**
 * A run that goes on by itself and may be edited meanwhile. An edit is a restart from the current
 * design, and the newest edit wins. Nothing is pushed to the page: it asks for the next snapshot
 * when it is ready to draw one, so frames that it has no time for are never copied.
 */
export class LiveRun {
  /** The last run that made a frame. */
  private run?: Run | StoredRun;
  private stored?: Snapshot['stored'];
  private order?: Order;
  private revision = 0;
  private fault?: Snapshot['fault'];
  private history: HistoryEntry[] = [];
  /** The stored design is one that undo brought back, and not one from a file. */
  private undone = false;
  private since = 1;
  private recording = new Recording();
  private settings: Settings = { paused: false, fields: ['density'], calmInterval: 0 };
  private stepsOwed = 0;
  private working = false;
  private news = false;
  private shown = { objective: NaN, time: 0 };
  private notify?: () => void;
  private readonly waiting: (() => void)[] = [];

  private progress?: (share: number) => unknown;
  private nextReport = 0;

  constructor(private readonly backends = new BackendChooser()) {}

  /** The listener hears how far a long solve has come. */
  watchProgress(listener: (share: number) => unknown): void {
    this.progress = listener;
  }

  load(order: Order): void {
    const waiting = this.order?.origin;
    this.order = { ...order, origin: order.origin ?? (waiting && afterEdit(waiting)) };
    void this.work();
  }

  configure(changes: Partial<Settings>): void {
    const settings = { ...this.settings, ...changes };
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.announce();
    void this.work();
  }

  step(): void {
    if (this.canStep()) this.stepsOwed++;
    this.settings.paused = true;
    void this.work();
  }

  /** Waits until there is something new to show. */
  async next(): Promise<Snapshot> {
    if (!this.news) await new Promise<void>((resolve) => (this.notify = resolve));
    this.news = false;
    const frame = this.run?.frame;
    this.shown = { objective: frame?.objective ?? NaN, time: performance.now() };
    return {
      revision: this.revision,
      state: this.fault
        ? 'blocked'
        : (this.run?.status ?? (this.settings.paused ? 'paused' : 'running')),
      fault: this.fault,
      stored: this.stored,
      steered: this.isSteered(),
      since: this.since,
      fromFile: this.run instanceof StoredRun && !this.undone ? this.run.fromFile : undefined,
      iteration: this.iteration,
      objectives: new Float64Array(this.history.map(scoreOf)),
      metrics: frame?.metrics ?? {},
      warnings: frame?.warnings ?? [],
      fields: frame ? copyFields(frame, this.settings.fields) : {},
      computer: this.run instanceof Run ? this.run.computer : undefined,
      checkpoint: this.canStep() && this.isSlow() ? this.checkpoint() : undefined,
    };
  }

  /** The design in view, with the history of all the edits that led to it. */
  result(): Result | undefined {
    const { run, history } = this;
    if (run instanceof StoredRun) return run.result();
    return run && { ...run.result(), history: [...history], iterations: this.iteration };
  }

  /** The result once an order has been tried. Nothing if that problem cannot be solved. */
  async resultOf(revision: number): Promise<Result | undefined> {
    while (this.order || this.revision < revision)
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    return this.fault ? undefined : this.result();
  }

  /** The newest design, or that of an earlier iteration, with all its fields. */
  capture(iteration?: number): Sample | undefined {
    if (iteration !== undefined) return this.recall(iteration, true);
    const { run } = this;
    return run?.frame && { ...sampleOf(run.problem, run.frame), iteration: this.iteration };
  }

  /** The recorded design nearest to an iteration, analysed again if the view needs more than its density. */
  recall(iteration: number, analysed = this.settings.fields.length > 1): Sample | undefined {
    const sample = this.recording.nearest(iteration);
    if (!sample?.fields.density || !analysed) return sample;
    return {
      ...sample,
      fields: analyseSample(sample.problem, sample.fields.density, sample.fields.design).fields,
    };
  }

  film(): Sample[] {
    return this.recording.all();
  }

  private get iteration(): number {
    return this.history.at(-1)?.iteration ?? 0;
  }

  /** A run that ends at its first step with nothing changed was only an analysis, and owes nothing to its start. */
  private isSteered(): boolean {
    const { run, history } = this;
    if (!run) return false;
    const last = history.at(-1);
    const analysed = run.status === 'converged' && last?.iteration === this.since && !last.change;
    return !analysed && (run instanceof Run ? run.steered : run.result().steered);
  }

  private isSlow(): boolean {
    const large = this.run !== undefined && cellCount(this.run.problem.domain) > HEAVY_CELLS;
    return large || (this.history.at(-1)?.seconds ?? 0) > LONG_SECONDS;
  }

  private checkpoint(): Checkpoint | undefined {
    const { run, history } = this;
    if (!(run instanceof Run) || !run.frame?.fields.design) return undefined;
    const fields = takeFields(run.frame, storedNames(run.problem));
    return { ...run.result({}), history, iterations: this.iteration, fields };
  }

  private announce(): void {
    this.news = true;
    this.notify?.();
    for (const wake of this.waiting.splice(0)) wake();
  }

  private isCalm(): boolean {
    const change = Math.abs((this.run?.frame?.objective ?? NaN) / this.shown.objective - 1);
    const running = this.canStep() && !this.settings.paused;
    return (
      running &&
      change < NOTABLE_CHANGE &&
      performance.now() - this.shown.time < this.settings.calmInterval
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
    while (this.order || (this.canStep() && (!this.settings.paused || this.stepsOwed > 0))) {
      const { order } = this;
      // If it cannot be had, the run says so. A newer edit may come meanwhile.
      if (order) await loadEngine(order.problem.method).catch(() => undefined);
      if (order !== this.order) continue;
      try {
        if (order) this.restart(order);
        else if (this.run instanceof Run) this.advance(this.run);
      } catch (error) {
        this.fault = {
          message: messageOf(error),
          path: error instanceof InputError ? error.path : [],
        };
      }
      this.stepsOwed = Math.max(0, this.stepsOwed - 1);
      if (order || !this.isCalm()) this.announce();
      await breathe();
    }
    this.working = false;
  }

  /** Even a paused run takes one step here, so that the picture answers the edit. */
  private restart({ problem, revision, origin }: Order): void {
    this.order = this.stored = undefined;
    this.revision = revision;
    this.run?.close();
    if (origin) this.reset(origin);
    if (typeof origin === 'object' && !('start' in origin))
      return this.show(new StoredRun(problem, origin), origin);
    const start = this.startFor(problem, typeof origin === 'object' ? origin.start : undefined);
    const next = this.iteration + 1;
    this.advance(
      new Run(problem, start, this.backends.choose(problem), (share) => this.report(share)),
    );
    const since = typeof origin === 'object' ? origin.since : undefined;
    this.since = Math.min(since ?? next, this.iteration);
  }

  /** Takes the origin's history. After an undo, the recorded designs that are part of it can still be replayed. */
  private reset(origin: Origin): void {
    const { stills } = this.recording;
    this.run = undefined;
    this.forget();
    if (origin === 'uniform' || 'density' in origin) return;
    this.history = 'start' in origin ? (origin.history ?? []) : origin.result.history;
    const scores = new Map(this.history.map((entry) => [entry.iteration, scoreOf(entry)]));
    const shared = stills.filter(({ iteration, objective }) => scores.get(iteration) === objective);
    const given = 'start' in origin ? origin.stills : undefined;
    this.recording.restore(given ?? (origin.undone ? shared : []));
  }

  /** The given start or else the design in view, unless it would keep the run from using what an edit has added. */
  private startFor(problem: Problem, given?: EditedStart): Start | undefined {
    const { design, density } = this.run?.frame?.fields ?? {};
    const start = given ?? (design && { design: design(), warm: true, madeFor: this.run?.problem });
    if (!start?.madeFor) return start;
    return missesNewAnchor(start.madeFor, problem, density ?? (() => start.design))
      ? undefined
      : start;
  }

  private forget(): void {
    this.history = [];
    this.recording = new Recording();
  }

  private show(run: StoredRun, origin: Exclude<Origin, 'uniform'>): void {
    this.run = run;
    this.stored = 'result' in origin ? 'result' : 'density';
    this.fault = undefined;
    this.history = run.history.slice(-HISTORY_LIMIT);
    this.since = origin.since ?? 1;
    this.undone = origin.undone === true;
    // Undo brings back the very numbers that were shown, which a new analysis would only come close to.
    if (!origin.undone) return;
    const { objective, metrics, warnings } = run.result();
    Object.assign(run.frame, { objective: objective ?? NaN, metrics, warnings });
  }

  private report(share: number): void {
    if (performance.now() < this.nextReport) return;
    this.nextReport = performance.now() + 200;
    void this.progress?.(share);
  }

  private advance(run: Run): void {
    this.nextReport = performance.now() + (1000 * LONG_SECONDS) / 2;
    const frame = run.step();
    if (!frame) throw new Error(run.failure);
    // An analysis owes nothing to the one before an edit.
    if (run !== this.run && !frame.fields.design) this.forget();
    this.run = run;
    this.fault = undefined;
    const iteration = this.iteration + 1;
    this.history.push({ ...run.history[run.history.length - 1], iteration });
    this.recording.add({ ...frame, iteration, problem: run.problem });
    if (this.history.length > Math.max(HISTORY_LIMIT, run.history.length)) this.history.shift();
  }
}
