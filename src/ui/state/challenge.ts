import { messageOf } from '../../core/errors.ts';
import { inPageWords } from '../../io/control-names.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { brushFor, budgetOf, fixedCells } from '../../run/evaluation/drawing.ts';
import type { DesignEvaluation, Rival } from '../../run/evaluation/evaluation.ts';
import type { Sample } from '../../run/samples.ts';
import { Interrupter } from './interrupter.ts';
import type { Playground } from './playground.ts';
import { Signal } from './signal.ts';
import { UndoStack } from './undo.ts';
import { startWorker, newestOnly, onSpareWorker, type WorkerHandle } from './workers.ts';

/** Beat the optimizer: the user's own design for the problem, within the same budget and limits. */
export class Challenge {
  /** 0 or 1 in each cell. Unset while no challenge is on. */
  readonly drawing = new Signal<Float32Array | undefined>(undefined);
  readonly analysis = new Signal<Sample | undefined>(undefined);
  /** The drawing that it is of may be a stroke behind. */
  readonly evaluation = new Signal<(DesignEvaluation & { drawing: Float32Array }) | undefined>(
    undefined,
  );
  readonly rival = new Signal<Rival | undefined>(undefined);
  /** Why there can be no contest. */
  readonly fault = new Signal('');
  readonly history = new UndoStack<Float32Array>();
  /** The passive solid alone. */
  private blank = new Float32Array();
  private brush?: ReturnType<typeof brushFor>;
  private worker?: WorkerHandle;
  private stop = new AbortController();
  private analyse?: (drawing: Float32Array) => void;
  /** A drawing that barely holds may keep a nonlinear solver busy for minutes. The next stroke does not wait. */
  private readonly interrupter = new Interrupter(
    () => this.evaluation.value !== undefined,
    () => {
      this.startWorker();
      if (this.drawing.value) this.analyse?.(this.drawing.value);
    },
  );

  constructor(private readonly playground: Playground) {
    // The drawing answers one problem, and the page offers no edits while it is on.
    playground.problem.watch(() => this.end());
  }

  get active(): boolean {
    return this.drawing.value !== undefined;
  }

  /** In cells. There is none where the aim is the least material. */
  get budget(): number | undefined {
    return budgetOf(this.playground.problem.value);
  }

  get used(): number {
    return this.drawing.value?.reduce((sum, cell) => sum + cell, 0) ?? 0;
  }

  get untouched(): boolean {
    return this.drawing.value?.every((cell, k) => cell === this.blank[k]) ?? true;
  }

  begin(): void {
    const problem = this.playground.problem.value;
    this.blank = Float32Array.from(fixedCells(problem), (state) => Number(state === 1));
    this.brush = brushFor(problem);
    this.startWorker();
    this.show(this.blank);
    void this.findRival(problem);
  }

  end(): void {
    this.interrupter.cancel();
    this.worker?.terminate();
    this.stop.abort();
    this.stop = new AbortController();
    this.history.past.set([]);
    this.history.future.set([]);
    this.fault.set('');
    for (const signal of [this.drawing, this.analysis, this.evaluation, this.rival])
      signal.set(undefined);
  }

  /** Call it before a stroke, to make that stroke a step to undo. */
  remember(): void {
    if (this.drawing.value) this.history.remember(this.drawing.value);
  }

  /** Fills or clears cells. The ink runs out at the budget. */
  paint(cells: number[], density: 0 | 1): void {
    const drawing = this.drawing.value?.slice();
    if (!drawing) return;
    this.brush?.(drawing, cells, density);
    this.show(drawing);
  }

  clear(): void {
    this.remember();
    this.show(this.blank);
  }

  retrace(direction: 'past' | 'future'): void {
    const drawing = this.drawing.value && this.history.retrace(direction, this.drawing.value);
    if (drawing) this.show(drawing);
  }

  private show(drawing: Float32Array): void {
    this.drawing.set(drawing);
    this.interrupter.arm();
    this.analyse?.(drawing);
  }

  private startWorker(): void {
    const problem = this.playground.problem.value;
    this.worker?.terminate();
    const { service } = (this.worker = startWorker());
    this.analyse = newestOnly(async (data: Float32Array) => {
      this.interrupter.hear();
      if (data === this.drawing.value) this.interrupter.cancel();
      try {
        const evaluation = await service.evaluate(problem, {
          shape: cellShape(problem.domain),
          data,
        });
        this.analysis.set(evaluation.sample);
        this.evaluation.set({ ...evaluation, drawing: data });
      } catch (error) {
        this.fault.set(inPageWords(messageOf(error), problem));
      }
    });
  }

  private async findRival(problem: Problem): Promise<void> {
    try {
      this.rival.set(await onSpareWorker(({ findRival }) => findRival(problem), this.stop.signal));
    } catch (error) {
      this.fault.set(inPageWords(messageOf(error), problem));
    }
  }
}
