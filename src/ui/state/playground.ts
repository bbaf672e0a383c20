import type { Path } from '../../core/errors.ts';
import { withValue } from '../../core/paths.ts';
import { parseProblem } from '../../io/problem-file.ts';
import type { Problem } from '../../methods/registry.ts';
import { Engine } from './engine.ts';
import { Signal } from './signal.ts';

/** The problem on the page, and its run. Every edit goes through here. */
export class Playground {
  readonly engine = new Engine();
  readonly problem: Signal<Problem>;

  constructor(problem: Problem) {
    this.engine.load(problem, true);
    this.problem = new Signal(problem);
  }

  /** Replaces the problem and runs it afresh. */
  open(problem: Problem): void {
    this.engine.load(problem, true);
    this.problem.set(problem);
  }

  /** Steers the run. Throws an `InputError`, and changes nothing, if the value is not allowed. */
  set(path: Path, value: unknown): void {
    const problem = parseProblem(withValue(this.problem.value, path, value));
    if (JSON.stringify(problem) === JSON.stringify(this.problem.value)) return;
    this.engine.load(problem, false);
    this.problem.set(problem);
  }

  runAgain(): void {
    this.engine.load(this.problem.value, true);
  }
}
