import type { Path } from '../../core/errors.ts';
import { withValue } from '../../core/paths.ts';
import { parseProblem } from '../../io/problem-file.ts';
import type { Result } from '../../io/result-file.ts';
import { goalOf, methodNamed, type Problem } from '../../methods/registry.ts';
import type { Method } from '../../model/method.ts';
import type { Goal } from '../../model/presentation.ts';
import type { Origin } from '../../run/live-messages.ts';
import { Engine } from './engine.ts';
import { Signal } from './signal.ts';
import { UndoStack } from './undo.ts';

export interface EditOptions {
  /** Part of a drag: all of it is one step to undo, which `settle` closes. */
  ongoing?: boolean;
  /** Run from the start, and not from the current design. */
  fresh?: boolean;
}

const isSameScene = (a: Problem, b: Problem): boolean =>
  a.method === b.method && a.title === b.title && a.domain.cells.length === b.domain.cells.length;

/** The problem on the page, and its run. Every edit goes through here. */
export class Playground {
  readonly engine: Engine;
  readonly problem: Signal<Problem>;
  /** The problem as it was when its scene was opened. */
  readonly scene: Signal<Problem>;
  readonly history = new UndoStack<Problem>();
  /** The last few designs that were left behind and that no fresh run would bring back. */
  private left: { problem: Problem; result: Result }[] = [];
  private dragging = false;

  constructor(problem: Problem, inSight = true) {
    this.engine = new Engine(inSight);
    this.engine.load(problem, 'uniform');
    this.problem = new Signal(problem);
    this.scene = new Signal(problem);
  }

  get method(): Method<Problem> {
    return methodNamed(this.problem.value.method);
  }

  get goal(): Goal {
    return goalOf(this.problem.value);
  }

  /** Replaces the scene. That too can be undone. */
  open(problem: Problem, origin: Origin = 'uniform'): void {
    this.settle();
    this.keepDesign();
    this.history.remember(this.problem.value);
    this.show(problem, origin);
    this.scene.set({ ...problem });
  }

  /** Throws an `InputError`, and changes nothing, if the new problem is not valid. */
  edit(changed: Problem, { ongoing = false, fresh = false }: EditOptions = {}): void {
    const problem = parseProblem(changed);
    if (JSON.stringify(problem) === JSON.stringify(this.problem.value)) return;
    if (!(ongoing && this.dragging)) this.history.remember(this.problem.value);
    this.dragging = ongoing;
    this.show(problem, fresh ? 'uniform' : undefined);
  }

  set(path: Path, value: unknown, options?: EditOptions): void {
    this.edit(withValue(this.problem.value, path, value), options);
  }

  settle(): void {
    this.dragging = false;
  }

  /** Takes back the drag that is under way, as if it had never begun. */
  abandon(): void {
    if (!this.dragging) return;
    this.travel('past');
    this.history.future.set([]);
  }

  /** Undo or redo. */
  travel(direction: 'past' | 'future'): void {
    this.settle();
    const current = this.problem.value;
    const problem = this.history.travel(direction, current);
    if (!problem) return;
    const result = this.left.findLast((each) => each.problem === problem)?.result;
    if (!result && isSameScene(problem, current)) return this.show(problem);
    this.keepDesign();
    this.show(problem, result ? { result } : 'uniform');
    this.scene.set({ ...problem });
  }

  runAgain(): void {
    this.engine.load(this.problem.value, 'uniform');
  }

  /** Lets the optimizer go on from a design that is only being shown. */
  resume(): void {
    this.engine.load(this.problem.value);
  }

  private keepDesign(): void {
    const problem = this.problem.value;
    const stored = this.engine.snapshot.value?.stored;
    void this.engine.latestResult().then((result) => {
      if (
        !result ||
        !(result.steered || stored) ||
        JSON.stringify(result.problem) !== JSON.stringify(problem)
      )
        return;
      this.left = [...this.left.slice(-2), { problem, result }];
    });
  }

  private show(problem: Problem, origin?: Origin): void {
    this.engine.load(problem, origin);
    this.problem.set(problem);
  }
}
