import { inPageWords } from '../../io/control-names.ts';
import type { Result } from '../../io/result-file.ts';
import { cellCount } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import {
  afterEdit,
  HEAVY_CELLS,
  LONG_SECONDS,
  type Origin,
  type Snapshot,
} from '../../run/live-messages.ts';
import { Connection, type Live } from './connection.ts';
import { Interrupter } from './interrupter.ts';
import { Signal, watchAll } from './signal.ts';
import { Standby, type Archive } from './standby.ts';

/** So many crashes on one problem are no accident. */
const MOST_CRASHES = 3;

const RECOVERED = 'The solver stopped unexpectedly, and has gone on from the last design.';
const KEEPS_CRASHING =
  'The solver keeps stopping, perhaps for lack of memory. Lower the resolution, or run again.';
const CANNOT_START =
  'The solver cannot start. If this page’s security policy forbids workers or WebAssembly, embed topoplay as an iframe.';

/** The page's side of the run in the worker. Nothing here waits for the solver. */
export class Engine {
  /** Unset from the start of a fresh run until its first frame. */
  readonly snapshot = new Signal<Snapshot | undefined>(undefined);
  readonly paused = new Signal(false);
  /** That of the newest problem. A snapshot with a lower one has not seen it yet. */
  readonly revision = new Signal(0);
  /** How far a long iteration has come with its solve. */
  readonly progress = new Signal<number | undefined>(undefined);
  /** Out of sight nothing is computed, and until it is first seen there is no worker. */
  readonly inSight: Signal<boolean>;
  private problem?: Problem;
  /** Where the next order must start from, if not from the worker's own design. */
  private origin?: Origin;
  private lastOrigin: Origin = 'uniform';
  private freshRevision = 0;
  private sentRevision = 0;
  private takenRevision = 0;
  /** From the worker's last snapshot, even one that is not shown. */
  private heard = { revision: 0, running: false };
  /** The newest result of this run that the page has asked for. */
  private lastResult?: Result;
  private crashes = 0;
  /** A crash came after the first design, so the run is no longer the fresh one. */
  private resumedAfterCrash = false;
  /** Paused, with its worker ended in the middle of a long iteration. */
  private parked = false;
  private standby = new Standby();
  private fields = ['density'];
  private calmInterval = 0;
  private connection?: Connection;
  private readonly interrupter = new Interrupter(
    () => this.isIterating(),
    () => {
      this.abandon();
      this.update();
    },
  );
  private readonly listening = new AbortController();

  constructor(inSight: boolean) {
    this.inSight = new Signal(inSight);
    this.paused.watch((paused) => (this.parked = paused && this.park()));
    watchAll([this.paused, this.inSight], () => this.update());
    document.addEventListener('visibilitychange', () => this.update(), {
      signal: this.listening.signal,
    });
  }

  /**
   * Starts afresh from an origin, or with none steers the current design towards the problem. A `seamless`
   * start leaves the viewport and the pause as they are until its first frame.
   */
  load(problem: Problem, origin?: Origin, seamless = false): void {
    // A fresh start needs nothing that the worker holds.
    if (origin && (this.cells > HEAVY_CELLS || this.interrupter.isStuck)) this.disconnect();
    this.problem = problem;
    this.origin = origin ?? (this.origin && afterEdit(this.origin));
    this.lastOrigin = origin ?? afterEdit(this.lastOrigin);
    this.parked = false;
    this.crashes = 0;
    this.resumedAfterCrash = false;
    this.revision.set(this.revision.value + 1);
    if (origin) {
      this.lastResult = undefined;
      this.standby = new Standby();
      this.freshRevision = this.revision.value;
    }
    if (origin && !seamless) {
      this.snapshot.set(undefined);
      this.paused.set(false);
    }
    this.update();
  }

  step(): void {
    this.paused.set(true);
    if (this.parked) this.unpark();
    else void this.ask((live) => live.step());
  }

  /** The fields that snapshots should carry. */
  want(fields: string[]): void {
    this.fields = fields;
    this.update();
    const shown = this.snapshot.value;
    if (!this.parked || !shown || fields.every((name) => shown.fields[name])) return;
    void this.standby.capture().then((sample) => {
      if (sample && this.snapshot.value === shown)
        this.snapshot.set({ ...shown, fields: sample.fields });
    });
  }

  /** Without a GPU, drawing competes with the solver for the processor, so it is done less often. */
  drawSparingly(): void {
    this.calmInterval = 250;
    this.update();
  }

  /** Nothing, if there is no worker or it is replaced meanwhile. */
  async ask<Answer>(question: (live: Live) => Promise<Answer>): Promise<Answer | undefined> {
    return this.connection?.ask(question);
  }

  /** The same for the run's designs, which outlast a worker that was ended to stop it. */
  consult<Answer>(question: (archive: Archive) => Promise<Answer>): Promise<Answer | undefined> {
    return this.parked ? question(this.standby) : this.ask(question);
  }

  /** Of the design in view, whatever problem that was made for. A slow run is not waited for. */
  async latestResult(): Promise<Result | undefined> {
    const { freshRevision } = this;
    const result = await (this.snapshot.value?.checkpoint
      ? this.standby.result()
      : this.consult((archive) => archive.result()));
    if (result && freshRevision === this.freshRevision) this.lastResult = result;
    return result;
  }

  /** Of the present problem, which takes its first step for this even out of sight. */
  result(): Promise<Result | undefined> {
    if (this.parked) return this.latestResult();
    this.update(true);
    return this.ask((live) => live.resultOf(this.revision.value));
  }

  close(): void {
    this.listening.abort();
    this.problem = undefined;
    this.disconnect();
  }

  private get cells(): number {
    return this.problem ? cellCount(this.problem.domain) : 0;
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
    this.sentRevision = this.takenRevision = 0;
    this.interrupter.cancel();
    this.progress.set(undefined);
  }

  /** Ends the worker, so that the next one goes on from the last design that it showed. */
  private abandon(): void {
    this.disconnect();
    const shown = this.snapshot.value;
    const ofThisRun = shown && shown.revision >= this.freshRevision ? shown : undefined;
    const { checkpoint, fields, revision, iteration = Infinity } = ofThisRun ?? {};
    const { lastResult } = this;
    const known =
      checkpoint ?? (lastResult && lastResult.iterations >= iteration ? lastResult : undefined);
    const design = known?.fields.design ?? fields?.density;
    const warm = !checkpoint || revision !== this.revision.value;
    this.origin ??= design
      ? {
          start: { design, warm, madeFor: known?.problem },
          history: known?.history,
          stills: this.standby.recording.stills,
        }
      : this.lastOrigin;
  }

  /** A worker hears nothing in the middle of an iteration. If that is long, it is ended instead. */
  private park(): boolean {
    const last = this.snapshot.value;
    const seconds = last?.checkpoint?.history.at(-1)?.seconds;
    const underWay =
      seconds !== undefined &&
      last?.state === 'running' &&
      (seconds > LONG_SECONDS || this.progress.value !== undefined);
    const long = last?.iteration ? underWay : this.cells > HEAVY_CELLS;
    if (!long || !this.connection) return false;
    this.abandon();
    return true;
  }

  /** Even a paused run takes one step when it is loaded. */
  private unpark(): void {
    this.parked = false;
    this.update();
  }

  /** Tells the worker all that it has not heard yet. */
  private update(wanted = this.inSight.value): void {
    const { problem, calmInterval, fields } = this;
    const due = problem && wanted && !this.parked && this.sentRevision < this.revision.value;
    if (due && this.crashes < MOST_CRASHES) this.send(problem);
    const paused = this.paused.value || !this.inSight.value || document.hidden;
    void this.ask((live) => live.configure({ paused, fields, calmInterval }));
  }

  private send(problem: Problem): void {
    try {
      this.connection ??= new Connection({
        receive: (snapshot) => this.receive(snapshot),
        taken: (revision) => this.confirm(revision),
        progress: (share) => this.progress.set(share),
        crash: (started) => this.recover(started),
        // Several times what an iteration takes on a phone, and more after each alarm.
        // A GPU's driver may compile for a long time.
        patienceInSeconds: () =>
          ((this.problem?.backend === 'cpu' ? 6 : 60) + this.cells / 2000) * 3 ** this.crashes,
      });
    } catch {
      return this.recover(false);
    }
    this.interrupter.arm();
    this.connection.send(() => {
      const { origin } = this;
      this.origin = undefined;
      this.sentRevision = this.revision.value;
      return { problem: this.problem ?? problem, revision: this.sentRevision, origin };
    });
  }

  private confirm(revision: number): void {
    this.takenRevision = revision;
    this.interrupter.hear();
    if (revision === this.revision.value) this.interrupter.cancel();
  }

  /** Whether the worker has work in hand, as far as the page can know. */
  private isIterating(): boolean {
    return (
      this.takenRevision > 0 && (this.heard.revision < this.takenRevision || this.heard.running)
    );
  }

  private receive(snapshot: Snapshot): void {
    this.heard = { revision: snapshot.revision, running: snapshot.state === 'running' };
    this.interrupter.hear();
    if (snapshot.revision < this.freshRevision) return;
    this.progress.set(undefined);
    if (snapshot.checkpoint) this.standby.note(snapshot.checkpoint);
    const { fault, iteration, warnings } = snapshot;
    // A new worker that has no design yet must not blank the viewport.
    if (iteration === 0 && !fault && this.snapshot.value) return;
    const reword = (text: string): string =>
      this.problem ? inPageWords(text, this.problem) : text;
    this.snapshot.set({
      ...snapshot,
      fault: fault && { ...fault, message: reword(fault.message) },
      warnings: (this.resumedAfterCrash ? [RECOVERED, ...warnings] : warnings).map(reword),
    });
  }

  private recover(started: boolean): void {
    this.abandon();
    const last = this.snapshot.value;
    if (last?.iteration) this.resumedAfterCrash = true;
    if (++this.crashes < MOST_CRASHES) return this.update();
    this.snapshot.set({
      ...(last ?? {
        iteration: 0,
        objectives: new Float64Array(),
        metrics: {},
        warnings: [],
        fields: {},
      }),
      revision: this.revision.value,
      state: 'failed',
      fault: { message: started ? KEEPS_CRASHING : CANNOT_START, path: [] },
    });
  }
}
