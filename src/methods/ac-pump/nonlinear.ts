// A planar array in the weakly nonlinear model: its own frequency first, and then the rest of its curve.
import { explained, unlessItFails } from '../../core/errors.ts';
import { backtracking, continuation } from '../../fem/solve/newton.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { outcomeOf } from '../../optimize/stopping.ts';
import { DesignSpace } from './design.ts';
import { PeriodicState } from './periodic-state.ts';
import { scalesOf } from './real-units.ts';
import { chartOf, flowMetrics, frequenciesOf } from './report.ts';
import { sceneryOf } from './scenery.ts';
import type { PumpProblem } from './schema.ts';

const NEWTON = { tolerance: 1e-7, maxSteps: 20, search: backtracking({ descent: 1e-3 }) };

/** Beyond this voltage the double layer takes up much of the salt near it. */
function validLimit(problem: PumpProblem): number {
  const { thinness } = scalesOf(problem);
  // With no Stern layer the charge grows as e^{V/2}, and matters once it is 1 / √ε.
  return Math.max(Math.sqrt(problem.stern / thinness), -Math.log(thinness));
}

export function* analyseNonlinear(
  problem: PumpProblem,
  { workspace }: RunContext,
): Generator<Frame, void> {
  const { voltage, frequency, stop } = problem;
  const space = new DesignSpace(problem);
  const { pump, shares } = space.analyse(workspace, space.first());
  const system = new PeriodicState(workspace, pump, problem.stern, problem.instants);
  const own = new Float64Array(system.freeCount);
  explained('Lower the voltage, or raise "instants".', () =>
    continuation(system, own, (share) => (system.voltage = share ** 2 * voltage), NEWTON),
  );
  const shown = [frequency, system.velocity(own)];
  const metrics = {
    ...flowMetrics(problem, shown[1], frequency),
    substrateField: system.substrateField(own),
  };
  const scenery = sceneryOf(pump, system.charged(own));
  const chart = chartOf(problem, pump);

  const limit = validLimit(problem);
  const warnings =
    voltage > limit
      ? [`Above a voltage of about ${limit.toFixed(0)} salt is depleted, which this model ignores.`]
      : [];

  // Each frequency starts from its neighbour's state, upwards and then downwards.
  const others = problem.plot === 'impedance' ? [] : frequenciesOf(problem, 5);
  const [above, below] = [0, 1].map(() => ({ state: own.slice(), reached: frequency }));
  const queue = [
    ...others.filter((omega) => omega > frequency),
    ...others.filter((omega) => omega < frequency).reverse(),
  ];
  let curve: Vector[] = [shown];

  for (let iteration = 1; ; iteration++) {
    const omega = queue.shift();
    const outcome = outcomeOf(stop, iteration, { converged: omega === undefined });
    const known = curve;
    const [peakFrequency, peakVelocity] = known.reduce((a, b) => (b[1] > a[1] ? b : a));
    yield {
      iteration,
      objective: -shown[1],
      change: 0,
      metrics: { ...metrics, peakFrequency, peakVelocity },
      fields: {
        ...scenery,
        design: () => ({ shape: [shares.length, 1], data: shares }),
        plot: () => chart(shown, known),
      },
      solver: `GMRES with ${system.solver.name}`,
      warnings: [...warnings],
      outcome,
    };
    if (outcome || omega === undefined) return;

    const side = omega > frequency ? above : below;
    const { state, reached } = side;
    const glide = (share: number): number => (system.omega = reached * (omega / reached) ** share);
    if (unlessItFails(() => continuation(system, state, glide, NEWTON)) === undefined) {
      warnings.push(`The curve ends at ω = ${reached.toPrecision(2)}: no state was found beyond.`);
      queue.splice(0, queue.filter((later) => later > frequency === omega > frequency).length);
      continue;
    }
    side.reached = omega;
    curve = [...curve, [omega, system.velocity(state)]].sort(([a], [b]) => a - b);
  }
}
