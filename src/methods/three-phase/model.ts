import type { Differentiable } from '../../core/operation.ts';
import { elasticity } from '../../density/elasticity.ts';
import type { DensityModel } from '../../density/model.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { SequentialLinear } from '../../optimize/sequential-linear.ts';
import { convergenceTest } from '../../optimize/stopping.ts';
import { resultantOf } from '../../problem/pressure.ts';
import { Flooding } from './flooding.ts';
import type { ThreePhaseProblem } from './schema.ts';
import { thermalLoad } from './thermal-load.ts';

/** The objective must rest for so many iterations after the load was frozen. */
const WINDOW = 10;

const LEAK =
  'It leaks: the fluid reaches a vent. The compliance is for the load where a wall last held it. ' +
  'More material, a lower flood threshold, or more cells under a smaller filter may seal it.';

/**
 * Chen and Kikuchi: hold the load still while a wall forms. From then on flood the design, load it by
 * the thermal stress of the wet cells, and take a step of sequential linear programming.
 */
export function threePhaseModel(problem: ThreePhaseProblem, context: RunContext): DensityModel {
  const { domain } = problem;
  const body = elasticity(problem, context, { following: fluidLoad });
  const flooding = new Flooding(problem, body.cells.passive);
  /** The pressure in each cell that counts as wet. No gradient sees it change. */
  const wet = flooding.fixed.pressure.slice();
  const toLoad = thermalLoad(problem, flooding.shores, wet);
  let [iteration, sealed, flooded, flood] = [1, false, false, flooding.fixed];
  let load: Differentiable, optimizer: unknown;

  // A design that is carried over has its wall already, or nearly.
  const isFrozen = (): boolean =>
    iteration <= problem.flooding.frozen && (!context.start || flood.leaks);

  /** A leak would cancel the load, so it leaves the last watertight flood in force. Until there is one, a lower threshold serves. */
  function fluidLoad(density: Float64Array, stiffness: Differentiable): Differentiable {
    flood = flooding.over(density);
    flooded = !isFrozen() && !flood.leaks;
    sealed ||= flooded;
    if (flooded) wet.set(flood.pressure);
    else if (!sealed && (!isFrozen() || (context.start && iteration === 1)))
      wet.set(flooding.held(density).pressure);
    load = toLoad(stiffness.value);
    return {
      value: load.value,
      pullback: (byLoad) =>
        problem.loadSensitivities ? stiffness.pullback(load.pullback(byLoad)) : new Float64Array(0),
    };
  }

  return {
    ...body,
    leastDesign: 0.01,
    pathDependent: true,
    solve(density, penalty) {
      const solution = body.solve(density, penalty);
      return {
        ...solution,
        describe(shown) {
          const { fields } = solution.describe(shown);
          flood = flooding.over(shown);
          fields.pressure = () => ({ shape: cellShape(domain), data: wet });
          fields.force = () => ({ shape: [...nodeShape(domain), 2], data: load.value });
          return { metrics: resultantOf(domain, load.value), fields };
        },
      };
    },
    optimizer: (usual) => (optimizer = usual),
    advance() {
      if (flooded && flood.leaks && optimizer instanceof SequentialLinear) optimizer.shrinkMoves();
      iteration++;
    },
    stop(usual) {
      const test = convergenceTest({ ...usual, window: WINDOW });
      return { ...usual, test: (...latest) => !isFrozen() && test(...latest) };
    },
    /** A leak is shown, but never analysed. */
    decorate(frame, given) {
      const leaks = flood.leaks && Boolean(given ?? frame.outcome ?? !isFrozen());
      const metrics = { ...frame.metrics, leak: Number(leaks) };
      if (!leaks) return { ...frame, metrics };
      const pressure = { shape: cellShape(domain), data: flood.pressure };
      return {
        ...frame,
        metrics,
        fields: { ...frame.fields, pressure: () => pressure },
        warnings: [LEAK, ...frame.warnings],
        outcome: frame.outcome && !isFrozen() ? 'infeasible' : frame.outcome,
      };
    },
  };
}
