// The paper's step in pseudo-time: backward Euler, by Newton's method on all dofs. Of the second order.
import { unlessItFails } from '../../core/errors.ts';
import { largestSize } from '../../core/numbers.ts';
import { newton, type Line } from '../../fem/solve/newton.ts';
import { CoupledSystem } from './coupled-system.ts';
import { controlPoints, designOf, type Design } from './objective.ts';
import { MOST_LOSS, safeShare } from './pushed-body.ts';
import { isBetter, volumeLimit, type Stepper } from './stepper.ts';

/** Δt grows after a step of so many Newton iterations or fewer, and one of the most is given up. */
const ITERATIONS = { easy: 4, most: 8 };

/** So is one in which an iteration is cut to this share, or changes χ by so much. */
const WILD = { share: 0.3, change: 4 };

const MOST_TRIALS = 6;

export class Monolithic extends CoupledSystem implements Stepper {
  timeStep = 1;
  private price = 0;

  /** Of a change in χ, and in the displacements as a share of a cell. */
  isNegligible(step: Float64Array, state: Float64Array, share: number): boolean {
    const [first, , second, , level] = this.partsOf(this.expand(step));
    const moved = Math.max(largestSize(first), largestSize(second)) / this.body.rig.cellSide;
    return (
      Math.max(moved, largestSize(level) / 10) <= share && this.shareOf(state, step, 0.02) === 1
    );
  }

  improve(design: Design): Design | undefined {
    const { problem, field, body } = this;
    const first = this.stateOf(design);
    for (let trial = 0; trial < MOST_TRIALS; trial++, this.timeStep /= 4) {
      this.step = { from: design.level, time: this.timeStep, volume: volumeLimit(problem, design) };
      const state = first.slice();
      const iterations = unlessItFails(() => this.solve(state));
      if (iterations === undefined) continue;
      const parts = this.partsOf(state).map((part) => part.slice());
      const stations = design.stations.map(({ displacement }, j) =>
        body.rig.stationAt(displacement, parts[2 * j]),
      );
      const next = designOf(problem, field, parts[4], stations);
      const price = state[state.length - 1];
      // Newton's method converges to saddle points too, so the objective must be seen to fall.
      if (!isBetter(next, design, price)) continue;
      this.price = price;
      if (iterations <= ITERATIONS.easy) this.timeStep *= 2;
      return next;
    }
    return undefined;
  }

  /** A design with its adjoints: Kᵀ λ = 2 weight (q − q*) k w. */
  stateOf({ level, stations }: Design): Float64Array {
    const { problem, field, body } = this;
    const state = new Float64Array(this.length).fill(this.price, -1);
    const parts = this.partsOf(state);
    field.fill(level, body.rig.filling);
    controlPoints(problem).forEach(({ weight, force }, j) => {
      const load = body.rig.loadAt(2 * weight * (stations[j].force - force));
      parts[2 * j].set(stations[j].state);
      parts[2 * j + 1].set(body.adjoints(stations[j].state, load)[0]);
    });
    parts[4].set(level);
    return state;
  }

  /** Returns the number of iterations. */
  private solve(state: Float64Array): number {
    const search = (line: Line): number => {
      const change = largestSize(this.partsOf(this.expand(line.step))[4]);
      this.advance(state, 1, line.step);
      const share = this.shareOf(state, line.step, MOST_LOSS);
      this.advance(state, -1, line.step);
      return share > WILD.share && change < WILD.change && line.moveTo(share) >= 0 ? share : 0;
    };
    return newton(this, state, { tolerance: 1e-3, maxSteps: ITERATIONS.most, search }).length;
  }

  private shareOf(state: Float64Array, step: Float64Array, loss: number): number {
    const [states, steps] = [state, this.expand(step)].map((each) => this.partsOf(each));
    return Math.min(...[0, 2].map((k) => safeShare(this.body.rig, states[k], steps[k], loss)));
  }
}
