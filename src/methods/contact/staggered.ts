// A step in pseudo-time with the reactions linearized, and then the states anew: of the first order.
import { unlessItFails } from '../../core/errors.ts';
import { dot, largestSize } from '../../core/numbers.ts';
import { solveSmall } from '../../linalg/dense.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { DesignField } from './design-field.ts';
import { controlPoints, forceGradients, steepness } from './objective.ts';
import { resolved } from './path.ts';
import type { PushedBody } from './pushed-body.ts';
import type { Station } from './rig.ts';
import type { ContactDesign } from './schema.ts';
import {
  dampingMatrix,
  designOf,
  isBetter,
  volumeLimit,
  VOLUME_WEIGHT,
  type Design,
  type Stepper,
} from './stepper.ts';

/** The most that χ may change in a step, and the least that is worth another trial. */
const MOVE = { most: 1, least: 0.02 };

/** Of Δt, after a step that helps. */
const GROWTH = 1.5;

const MOST_TRIALS = 16;

/** A state that takes more has slipped to another equilibrium. */
const MOST_NEWTON_STEPS = 8;

/** The secant pairs (s, y) that are kept, and the floor under |y · s| / (|y| |s|). */
const MEMORY = 6;
const LEAST_COSINE = 0.05;

/** The term ½ weight (miss + derivative · Δχ)². A limit counts only where it is exceeded. */
interface Square {
  weight: number;
  miss: number;
  derivative: Float64Array;
  isLimit?: boolean;
}

function pullOf({ weight, miss, derivative, isLimit }: Square, change: Float64Array): number {
  const pull = weight * (miss + dot(derivative, change));
  return isLimit ? Math.max(0, pull) : pull;
}

export class Staggered implements Stepper {
  timeStep = 1;
  private bends: Square[] = [];
  private last?: { change: Float64Array; squares: Square[] };
  private readonly solver: DirectSolver;
  private readonly damping: Float64Array;

  constructor(
    private readonly problem: ContactDesign,
    private readonly field: DesignField,
    private readonly body: PushedBody,
  ) {
    this.solver = new DirectSolver(body.workspace, field.mesh, 'definite');
    this.damping = dampingMatrix(problem);
  }

  improve(design: Design): Design | undefined {
    const { problem, field, body } = this;
    const { level, stations } = design;
    field.fill(level, body.rig.filling);
    const derivatives = forceGradients(body, field, level, stations);
    const misses = controlPoints(problem).map(({ weight, force }, j) => ({
      weight: 2 * weight,
      miss: stations[j].force - force,
      derivative: derivatives[j],
    }));
    const volume = {
      weight: VOLUME_WEIGHT,
      miss: design.volume - volumeLimit(problem, design),
      derivative: field.toNodes(field.masses(level, 1)),
      isLimit: true,
    };
    const squares: Square[] = [...misses, volume];
    this.learn(squares);

    for (let trial = 1; trial <= MOST_TRIALS; trial++, this.timeStep /= 2) {
      const change = this.findChange(level, [...squares, ...this.bends]);
      const size = largestSize(change);
      if (size > MOVE.most && trial < MOST_TRIALS) continue;
      const moved = level.map((value, node) => value + change[node]);
      const next = unlessItFails(() => this.solve(moved, stations));
      if (next && isBetter(next, design, pullOf(volume, change))) {
        this.timeStep *= Math.min(GROWTH, (0.9 * MOVE.most) / size);
        this.last = { change, squares };
        return next;
      }
      if (size < MOVE.least) break;
    }
    return undefined;
  }

  /**
   * Near slipping, the force bends sharply with the design. The change y of the Lagrangian's gradient over
   * the last step s tells how: it adds the term (y · Δχ)² / 2 |y · s|, as in a quasi-Newton method.
   */
  private learn(now: Square[]): void {
    if (!this.last) return;
    const { change, squares } = this.last;
    const pulls = squares.map((square) => pullOf(square, change));
    const derivative = change.map((_, node) =>
      pulls.reduce(
        (sum, pull, j) => sum + pull * (now[j].derivative[node] - squares[j].derivative[node]),
        0,
      ),
    );
    const least = LEAST_COSINE * Math.sqrt(dot(derivative, derivative) * dot(change, change));
    const weight = 1 / Math.max(Math.abs(dot(derivative, change)), least);
    if (least > 0) this.bends = [{ weight, miss: 0, derivative }, ...this.bends].slice(0, MEMORY);
  }

  /** From the last design's states. */
  private solve(level: Float64Array, before: Station[]): Design {
    const { problem, field, body } = this;
    field.fill(level, body.rig.filling);
    const stations = before.map((near) => resolved(body, near, { maxSteps: MOST_NEWTON_STEPS }));
    return designOf(problem, field, level, stations);
  }

  /** The Δχ that minimizes the squares, the steepness and ‖Δχ‖² / 2Δt, which is convex, by Newton's method. */
  private findChange(level: Float64Array, squares: Square[]): Float64Array {
    const { solver } = this;
    const change = new Float64Array(level.length);
    for (let round = 0; round < 30; round++) {
      const gradient = this.linearize(level, change);
      solver.factor();
      const active = squares.filter((square) => !square.isLimit || pullOf(square, change) > 0);
      const [step, ...ways] = [gradient, ...active.map(({ derivative }) => derivative)].map(
        (side) => {
          const solution = new Float64Array(side.length);
          solver.substitute(side, solution);
          return solution;
        },
      );
      // Each square adds a rank of one to the Hessian. So solve for their pulls after the step.
      const pulls = solveSmall(
        active.map(({ derivative, weight }, i) =>
          ways.map((way, j) => dot(derivative, way) + (i === j ? 1 / weight : 0)),
        ),
        active.map(
          (square) => pullOf(square, change) / square.weight - dot(square.derivative, step),
        ),
      );
      for (let node = 0; node < step.length; node++) {
        for (let j = 0; j < ways.length; j++) step[node] += pulls[j] * ways[j][node];
        change[node] -= step[node];
      }
      const settled = squares.every(
        (square) => !square.isLimit || active.includes(square) === pullOf(square, change) > 0,
      );
      if (settled && largestSize(step) <= 0.01 * largestSize(change)) break;
    }
    return change;
  }

  /** The gradient of the steepness and the damping. Their Hessian goes into the solver. */
  private linearize(level: Float64Array, change: Float64Array): Float64Array {
    const { problem, field, damping, timeStep } = this;
    const { cellNodes } = field.mesh;
    const gradient = new Float64Array(level.length);
    const hessian = this.solver.matrices.values.array;
    for (let k = 0; k < hessian.length; k++) {
      const first = 4 * (k >> 4);
      hessian[k] = damping[k & 15] / timeStep;
      gradient[cellNodes[first + (k & 3)]] +=
        hessian[k] * change[cellNodes[first + ((k >> 2) & 3)]];
    }
    const moved = level.map((value, node) => value + change[node]);
    steepness(field, problem.interfaceWidth, moved, gradient, hessian);
    return gradient;
  }
}
