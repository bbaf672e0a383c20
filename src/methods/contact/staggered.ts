// A step in pseudo-time with the reactions linearized, and then the states anew: of the first order.
import { unlessItFails } from '../../core/errors.ts';
import { dot, largestSize } from '../../core/numbers.ts';
import { addScaled, difference, solveSmall } from '../../linalg/dense.ts';
import { DirectSolver } from '../../linalg/direct-solver.ts';
import type { DesignField } from './design-field.ts';
import { controlPoints, designOf, forceGradients, steepness, type Design } from './objective.ts';
import { resolved } from './path.ts';
import type { PushedBody } from './pushed-body.ts';
import type { Station } from './rig.ts';
import type { ContactDesign } from './schema.ts';
import { dampingMatrix, isBetter, VOLUME_WEIGHT, volumeLimit, type Stepper } from './stepper.ts';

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

/**
 * Near slipping, the force bends sharply with the design. The change y of the Lagrangian's gradient over
 * the last step s tells how: it adds the term (y · Δχ)² / 2 |y · s|, as in a quasi-Newton method.
 */
function secantTerms(change: Float64Array, before: Square[], now: Square[]): Square[] {
  const derivative = new Float64Array(change.length);
  before.forEach((square, j) =>
    addScaled(derivative, pullOf(square, change), difference(now[j].derivative, square.derivative)),
  );
  const least = LEAST_COSINE * Math.sqrt(dot(derivative, derivative) * dot(change, change));
  const weight = 1 / Math.max(Math.abs(dot(derivative, change)), least);
  return least > 0 ? [{ weight, miss: 0, derivative }] : [];
}

export function staggered(problem: ContactDesign, field: DesignField, body: PushedBody): Stepper {
  const solver = new DirectSolver(body.workspace, field.mesh, 'definite');
  const damping = dampingMatrix(problem);
  const stepper = { timeStep: 1, improve };
  let bends: Square[] = [];
  let last: { change: Float64Array; squares: Square[] } | undefined;

  /** The gradient of the steepness and the damping. Their Hessian goes into the solver. */
  function linearize(level: Float64Array, change: Float64Array): Float64Array {
    const { cellNodes } = field.mesh;
    const gradient = new Float64Array(level.length);
    const hessian = solver.matrices.values.array;
    for (let k = 0; k < hessian.length; k++) {
      const first = 4 * (k >> 4);
      hessian[k] = damping[k & 15] / stepper.timeStep;
      gradient[cellNodes[first + (k & 3)]] +=
        hessian[k] * change[cellNodes[first + ((k >> 2) & 3)]];
    }
    steepness(
      field,
      problem.interfaceWidth,
      addScaled(level.slice(), 1, change),
      gradient,
      hessian,
    );
    return gradient;
  }

  /** The Δχ that minimizes the squares, the steepness and ‖Δχ‖² / 2Δt, which is convex, by Newton's method. */
  function findChange(level: Float64Array, squares: Square[]): Float64Array {
    const change = new Float64Array(level.length);
    const isActive = (square: Square): boolean => !square.isLimit || pullOf(square, change) > 0;
    for (let round = 0; round < 30; round++) {
      const step = linearize(level, change);
      solver.factor();
      const active = squares.filter(isActive);
      const ways = active.map(({ derivative }) => derivative.slice());
      for (const side of [step, ...ways]) solver.substitute(side, side);
      // Each square adds a rank of one to the Hessian. So solve for their pulls after the step.
      const pulls = solveSmall(
        active.map(({ derivative, weight }, i) =>
          ways.map((way, j) => dot(derivative, way) + (i === j ? 1 / weight : 0)),
        ),
        active.map(
          (square) => pullOf(square, change) / square.weight - dot(square.derivative, step),
        ),
      );
      ways.forEach((way, j) => addScaled(step, pulls[j], way));
      addScaled(change, -1, step);
      const settled = squares.every((square) => active.includes(square) === isActive(square));
      if (settled && largestSize(step) <= 0.01 * largestSize(change)) break;
    }
    return change;
  }

  /** From the last design's states. */
  function solve(level: Float64Array, before: Station[]): Design {
    field.fill(level, body.rig.filling);
    const stations = before.map((near) => resolved(body, near, { maxSteps: MOST_NEWTON_STEPS }));
    return designOf(problem, field, level, stations);
  }

  function improve(design: Design): Design | undefined {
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
    if (last)
      bends = [...secantTerms(last.change, last.squares, squares), ...bends].slice(0, MEMORY);

    for (let trial = 1; trial <= MOST_TRIALS; trial++, stepper.timeStep /= 2) {
      const change = findChange(level, [...squares, ...bends]);
      const size = largestSize(change);
      if (size > MOVE.most && trial < MOST_TRIALS) continue;
      const next = unlessItFails(() => solve(addScaled(level.slice(), 1, change), stations));
      if (next && isBetter(next, design, pullOf(volume, change))) {
        stepper.timeStep *= Math.min(GROWTH, (0.9 * MOVE.most) / size);
        last = { change, squares };
        return next;
      }
      if (size < MOVE.least) break;
    }
    return undefined;
  }
  return stepper;
}
