// Step 2: the lightest layout that takes step 1's shapes under step 1's loads, with no positive aerodynamic work on its shape errors.
import { dot } from '../../core/numbers.ts';
import { changeLoad, SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import { newton } from '../../fem/solve/newton.ts';
import { addScaled, difference } from '../../linalg/dense.ts';
import type { Subproblem } from '../../optimize/exterior-penalty.ts';
import { airReaction, flowPast, type Flown } from './coupling.ts';
import type { DensityMap, Flights, WingAnalysis } from './layout.ts';
import type { Wing } from './wing.ts';

/** The projection's β in each stage. The first leaves W⁺ out. */
const SHARPNESS = [2, 2, 4, 8, 16];

/** The mass is counted in this share of the solid section's. */
const MASS_RANGE = 0.03;

/** With its gradient by the outline's motion. */
interface Measure {
  value: number;
  gradient(): Float64Array;
}

/** One way only: the structure under the target's forces, and then the flow past it. */
function mimic(wing: Wing, target: Flown, guess?: Float64Array): Flown {
  const state = guess?.slice() ?? wing.atRest();
  const settings = { ...SOLID_NEWTON, tolerance: wing.problem.wing.tolerance };
  wing.load(target.forces);
  if (guess) newton(wing.body, state, settings);
  else changeLoad(wing.body, state, undefined, wing.body.load.slice(), settings);
  return flowPast(wing, target.mach, state);
}

/** √ε, where ε is the mean of |u − u*|² over the outline. */
function shapeError({ motion }: Flown, target: Flown): Measure {
  const gap = difference(motion, target.motion);
  const count = gap.length / 2;
  const value = Math.sqrt(dot(gap, gap) / count);
  return { value, gradient: () => gap.map((part) => part / (count * value)) };
}

/** The fourth root of W⁺ = Σ max(0, (f − f*)·(u − u*))², which then grows in step with the error. `least` takes the place of that 0. */
function feedingWork(flown: Flown, target: Flown, least = 0): Measure {
  const gap = difference(flown.motion, target.motion);
  const push = difference(flown.forces, target.forces);
  const works = new Float64Array(gap.length / 2).map((_, j) =>
    Math.max(least, push[2 * j] * gap[2 * j] + push[2 * j + 1] * gap[2 * j + 1]),
  );
  const value = dot(works, works) ** (1 / 4);
  const weighted = (vector: Float64Array): Float64Array =>
    vector.map((part, k) => (part * works[k >> 1]) / (2 * value ** 3));
  return { value, gradient: () => addScaled(airReaction(flown, weighted(gap)), 1, weighted(push)) };
}

/**
 * The bounds are the errors that step 1's own layout makes if its modulus is off by the tolerance. The air opposes
 * that error almost everywhere, so the bound on W⁺ counts work of both signs.
 */
export function inverseDesign(
  wing: Wing,
  densityMap: DensityMap,
  first: WingAnalysis,
): Subproblem<WingAnalysis>[] {
  const { wing: settings } = wing.problem;
  const targets = first.flights;
  wing.setDensity(first.density);
  wing.setStiffness(
    wing.body.solid.terms[0].scales.map((scale) => scale * (1 + settings.shapeTolerance)),
  );
  const offTarget = targets.map((target) => mimic(wing, target, target.state));

  function stage(measures: (typeof feedingWork)[], beta: number): Subproblem<WingAnalysis> {
    const filter = densityMap(beta);
    const limits = measures.flatMap((measure) =>
      targets.map((target, speed) => ({
        measure,
        speed,
        bound: measure(offTarget[speed], target, -Infinity).value,
      })),
    );
    return (design, near) => {
      const density = filter(design);
      const toDensity = wing.setDensity(density.value);
      const flights = targets.map((target, speed) =>
        mimic(wing, target, near?.flights[speed].state),
      ) as Flights;
      const errors = limits.map(({ measure, speed }) => measure(flights[speed], targets[speed]));
      return {
        density: density.value.slice(),
        flights,
        objective: wing.massOf(density.value) / MASS_RANGE,
        constraints: errors.map(({ value }, k) => ({ value: value / limits[k].bound - 1 })),
        gradient(weights) {
          const derivatives = new Float64Array(design.length);
          const sides = flights.map(({ motion }) => new Float64Array(motion.length));
          limits.forEach(({ speed, bound }, k) => {
            if (weights[k] !== 0) addScaled(sides[speed], weights[k] / bound, errors[k].gradient());
          });
          flights.forEach(({ state }, speed) => {
            const adjoint = wing.fromOutline(sides[speed]);
            wing.stableFactors(state).substitute(adjoint, adjoint);
            addScaled(derivatives, 1, wing.stiffnessGradient(adjoint, state));
          });
          const byDensity = addScaled(toDensity(derivatives), 1 / MASS_RANGE, wing.shares);
          return density.pullback(byDensity).slice();
        },
      };
    };
  }
  return SHARPNESS.map((beta, k) =>
    stage(k === 0 ? [shapeError] : [shapeError, feedingWork], beta),
  );
}
