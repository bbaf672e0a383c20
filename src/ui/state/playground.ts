import { InputError, type Path } from '../../core/errors.ts';
import { withValue } from '../../core/paths.ts';
import { inPageWords } from '../../io/control-names.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { goalOf, methodNamed, optimizes, type Problem } from '../../methods/registry.ts';
import type { Method } from '../../methods/contract.ts';
import type { Goal } from '../../views/presentation.ts';
import type { Origin } from '../../run/live-messages.ts';
import { Engine } from './engine.ts';
import { originOf, trimDesigns, type Moment } from './moments.ts';
import { Signal } from './signal.ts';
import { UndoStack } from './undo.ts';

export interface EditOptions {
  /** Part of a drag: all of it is one step to undo, which `settle` closes. */
  ongoing?: boolean;
  /** Run from the start, and not from the current design. */
  fresh?: boolean;
}

const isSame = (a: Problem, b: Problem): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The edit came from a control, so that is what its fault should name. */
function parseEdit(changed: Problem): Problem {
  try {
    return parseProblem(changed);
  } catch (error) {
    if (error instanceof InputError) error.message = inPageWords(error.message, changed);
    throw error;
  }
}

/** The problem on the page, and its run. Every edit goes through here. */
export class Playground {
  readonly engine: Engine;
  readonly problem: Signal<Problem>;
  /** The problem as it was when its scene was opened. */
  readonly scene: Signal<Problem>;
  readonly history = new UndoStack<Moment>();
  private present: Moment;
  private dragging = false;

  constructor(problem: Problem, inSight = true) {
    this.engine = new Engine(inSight);
    this.engine.load(problem, 'uniform');
    this.problem = new Signal(problem);
    this.scene = new Signal(problem);
    this.present = { problem, scene: problem };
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
    this.history.remember(this.leave());
    this.show({ problem, scene: { ...problem } }, origin);
  }

  /** Throws an `InputError`, and changes nothing, if the new problem is not valid. */
  edit(changed: Problem, { ongoing = false, fresh = false }: EditOptions = {}): void {
    const problem = parseEdit(changed);
    if (isSame(problem, this.problem.value)) return;
    if (!(ongoing && this.dragging)) this.history.remember(this.leave());
    this.dragging = ongoing;
    this.show({ problem, scene: this.scene.value }, fresh ? 'uniform' : undefined);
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
    this.retrace('past');
    this.history.future.set([]);
  }

  /** Undo or redo, of the problem and of its design. */
  retrace(direction: 'past' | 'future'): void {
    this.settle();
    if (this.history[direction].value.length === 0) return;
    const moment = this.history.retrace(direction, this.leave());
    if (!moment) return;
    const sameScene = moment.scene === this.scene.value;
    const { design, awaited } = moment;
    const origin = design ? originOf(design) : sameScene ? undefined : 'uniform';
    this.show(moment, origin, sameScene);
    // A quick undo may come before the worker has handed over the design.
    const revision = this.engine.revision.value;
    void awaited?.then(() => {
      if (moment.design && moment.design !== design && this.engine.revision.value === revision)
        this.engine.load(moment.problem, originOf(moment.design), true);
    });
  }

  runAgain(): void {
    this.present.design = undefined;
    this.engine.load(this.problem.value, 'uniform');
  }

  /** Lets the optimizer go on from a design that is only being shown. */
  resume(): void {
    this.engine.load(this.problem.value);
    this.engine.paused.set(false);
  }

  /** The present as a step of undo. Its design follows once the worker has answered. */
  private leave(): Moment {
    const { present, engine, history } = this;
    const { problem } = present;
    const { stored, since, revision, fromFile } = engine.snapshot.value ?? {};
    const going = !stored && !engine.paused.value;
    const current = revision === engine.revision.value;
    // Until a design that undo brought back is in the viewport, the worker holds another.
    if (!optimizes(problem) || (present.design && !current)) return present;
    present.awaited = engine.latestResult().then((result) => {
      if (!result || result.status === 'failed' || !isSame(result.problem, problem)) return;
      const running = going && result.status === 'stopped';
      present.design = {
        result,
        running,
        since: current ? since : result.iterations,
        fromFile: current && fromFile !== undefined,
      };
      trimDesigns([
        present,
        ...[history.future, history.past]
          .flatMap(({ value }) => value.toReversed())
          .filter((other) => other !== present),
      ]);
    });
    return present;
  }

  private show(moment: Moment, origin?: Origin, seamless?: boolean): void {
    this.present = moment;
    this.engine.load(moment.problem, origin, seamless);
    this.problem.set(moment.problem);
    this.scene.set(moment.scene);
  }
}
