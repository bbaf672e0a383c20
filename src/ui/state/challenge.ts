import { messageOf } from '../../core/errors.ts';
import { FREE, type KeptCells } from '../../design/kept.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { keptCells } from '../../model/selection.ts';
import { fallsApart, type Sample } from '../../run/samples.ts';
import type { Playground } from './playground.ts';
import { Signal } from './signal.ts';
import { UndoStack } from './undo.ts';
import { hireWorker, newestOnly, onSpareWorker, type Hand } from './workers.ts';

/** Beat the optimizer: the user's own design for the problem, within the same budget. */
export class Challenge {
  /** 0 or 1 in each cell. Unset while no challenge is on. */
  readonly drawing = new Signal<Float32Array | undefined>(undefined);
  readonly analysis = new Signal<Sample | undefined>(undefined);
  /** The optimizer's design, thresholded so that the contest is fair, unless that breaks it. */
  readonly rival = new Signal<Sample | undefined>(undefined);
  readonly fault = new Signal('');
  readonly history = new UndoStack<Float32Array>();
  private kept: KeptCells = new Int8Array();
  private hand?: Hand;
  private stop = new AbortController();
  private analyse?: (drawing: Float32Array) => void;

  constructor(private readonly playground: Playground) {
    // The drawing answers one problem, and the page offers no edits while it is on.
    playground.problem.watch(() => this.end());
  }

  get active(): boolean {
    return this.drawing.value !== undefined;
  }

  /** In cells. */
  get budget(): number {
    const problem = this.playground.problem.value;
    return 'volumeFraction' in problem ? Math.round(problem.volumeFraction * this.kept.length) : 0;
  }

  get used(): number {
    return this.drawing.value?.reduce((sum, cell) => sum + cell, 0) ?? 0;
  }

  get untouched(): boolean {
    return this.drawing.value?.every((cell, k) => cell === 0 || this.kept[k] === 1) ?? true;
  }

  begin(): void {
    const problem = this.playground.problem.value;
    const { service } = (this.hand = hireWorker());
    this.kept = keptCells(problem, false);
    this.analyse = newestOnly((data: Float32Array) =>
      service.analyse(problem, { shape: cellShape(problem.domain), data }).then(
        (sample) => this.analysis.set(sample),
        (error) => this.fault.set(messageOf(error)),
      ),
    );
    this.show(this.blank());
    void this.findRival(problem);
  }

  end(): void {
    this.hand?.dismiss();
    this.stop.abort();
    this.stop = new AbortController();
    this.history.past.set([]);
    this.history.future.set([]);
    this.fault.set('');
    for (const signal of [this.drawing, this.analysis, this.rival]) signal.set(undefined);
  }

  /** Call it before a stroke, to make that stroke a step to undo. */
  remember(): void {
    if (this.drawing.value) this.history.remember(this.drawing.value);
  }

  /** Fills or clears cells. The ink runs out at the budget. */
  paint(cells: number[], density: 0 | 1): void {
    const drawing = this.drawing.value?.slice();
    if (!drawing) return;
    let left = this.budget - this.used;
    for (const cell of cells) {
      if (this.kept[cell] !== FREE || drawing[cell] === density) continue;
      if (density === 0 || left-- > 0) drawing[cell] = density;
    }
    this.show(drawing);
  }

  clear(): void {
    this.remember();
    this.show(this.blank());
  }

  travel(direction: 'past' | 'future'): void {
    const drawing = this.drawing.value && this.history.travel(direction, this.drawing.value);
    if (drawing) this.show(drawing);
  }

  private blank(): Float32Array {
    return Float32Array.from(this.kept, (state) => Number(state === 1));
  }

  private show(drawing: Float32Array): void {
    this.drawing.set(drawing);
    this.analyse?.(drawing);
  }

  private async findRival(problem: Problem): Promise<void> {
    try {
      const rival = await onSpareWorker(async ({ solve, threshold }) => {
        const grey = await solve(problem);
        const crisp = await threshold(grey);
        return fallsApart(grey, crisp) ? grey : crisp;
      }, this.stop.signal);
      this.rival.set(rival);
    } catch (error) {
      this.fault.set(messageOf(error));
    }
  }
}
