// Step 1: the least drag at the high speed, with the baseline's lift and no more than its work at the low one.
// A floor under the lift at the high speed keeps the hinge from snapping.
import { NumericalError } from '../../core/errors.ts';
import type { Operation } from '../../core/operation.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { Subproblem } from '../../optimize/exterior-penalty.ts';
import { coupledGradient, divergenceOf, workOf } from './coupling.ts';
import { flyBoth, type Flights, type WingAnalysis } from './layout.ts';
import type { Wing } from './wing.ts';

/** The drag is counted in this share of the baseline's, which is about what there is to gain. */
const DRAG_RANGE = 0.03;

/** A design that is nearer than this to divergence is refused. */
const MOST_DIVERGENCE = 0.9;

export function leastDrag(
  wing: Wing,
  filter: Operation,
  baseline: Flights,
): Subproblem<WingAnalysis> {
  const dragUnit = DRAG_RANGE * baseline[0].air.drag;
  const lift = baseline[1].air.lift;
  const mostWork = wing.problem.wing.workLimit * workOf(baseline[1]);
  const leastLift = (1 - wing.problem.wing.mostShed) * baseline[0].air.lift;

  return (design, near) => {
    const density = filter(design);
    const toDensity = wing.setDensity(density.value);
    const flights = flyBoth(wing, near?.flights ?? baseline);
    const [fast, slow] = flights;
    return {
      density: density.value.slice(),
      flights,
      objective: (fast.air.drag - baseline[0].air.drag) / dragUnit,
      constraints: [
        { value: slow.air.lift / lift - 1, equality: true },
        { value: workOf(slow) / mostWork - 1 },
        { value: 1 - fast.air.lift / leastLift },
      ],
      gradient([ofLift, ofWork, ofShedding]) {
        const factors = wing.stableFactors(fast.state);
        if (divergenceOf(wing, fast, factors) > MOST_DIVERGENCE)
          throw new NumericalError('The wing is about to diverge.');
        const whenFast = { drag: 1 / dragUnit, lift: -ofShedding / leastLift };
        const whenSlow = { lift: ofLift / lift, work: ofWork / mostWork };
        const derivatives = coupledGradient(wing, fast, whenFast, factors);
        addScaled(derivatives, 1, coupledGradient(wing, slow, whenSlow));
        return density.pullback(toDensity(derivatives)).slice();
      },
    };
  };
}
