import { dot } from '../../core/numbers.ts';
import type { Differentiable } from '../../core/operation.ts';
import { elasticity } from '../../density/elasticity.ts';
import type { DensityModel } from '../../density/model.ts';
import { nodeShape } from '../../mesh/grid.ts';
import type { Response } from '../../optimize/formulation.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { noWallCanPart, resultantOf } from '../../problem/pressure.ts';
import type { State } from '../../responses/state.ts';
import { nodalLoads } from './nodal-loads.ts';
import type { DarcyProblem } from './schema.ts';
import { leakTest, seepage, usedDepth } from './seepage.ts';

const LEAK =
  'It leaks: no wall is dense enough to seal. Raise the volume fraction, or lower the filter radius or the sealing density.';
const SHALLOW =
  'The penetration depth is less than a cell, so one cell is used. Raise it or the resolution.';

/** Eq. 23: f = −μ MSE / SE, the output's displacement MSE = −lᵀu over the strain energy SE = ½ Fᵀu. */
function actuation(state: State, probe: Float64Array, mu: number): Response {
  const energy = state.workOf(0) / 2;
  const value = (mu * dot(probe, state.cases[0])) / energy;
  const seed = { probe, weight: mu / energy, work: -value / (2 * energy) };
  return { value, gradient: state.pullback([seed]) };
}

/**
 * Kumar and Langelaar: a fluid seeps through the design, and the fall of its pressure is the load. A structure
 * minimizes its compliance (Eq. 22), and a mechanism Eq. 23.
 */
export function darcyModel(problem: DarcyProblem, context: RunContext): DensityModel {
  const { domain, drainage, permeability } = problem;
  const body = elasticity(problem, context, { following: pressureLoad });
  const [toPressure, toLoad] = [seepage(problem, context.workspace), nodalLoads(problem)];
  const leaks = leakTest(problem);
  if (leaks((cell) => body.cells.passive[cell] === 0)) throw noWallCanPart();
  const [shape, { output }] = [nodeShape(domain), body];
  let pressure: Differentiable, load: Differentiable;

  /** Eqs. 2 to 11: ρ → p → F. Its pullback gives the load sensitivities. */
  function pressureLoad(density: Float64Array): Differentiable {
    pressure = toPressure(density);
    load = toLoad(pressure.value);
    return {
      value: load.value,
      pullback: (byLoad) =>
        problem.loadSensitivities ? pressure.pullback(load.pullback(byLoad)) : new Float64Array(0),
    };
  }

  const shallow = drainage.enabled && usedDepth(problem) > 1.05 * drainage.depth;
  return {
    ...body,
    warnings: shallow ? [SHALLOW] : [],
    solve(density, penalty) {
      const solution = body.solve(density, penalty);
      const { state } = solution;
      return {
        ...solution,
        ...(output && { objectives: () => [actuation(state, output, problem.scaling)] }),
        describe(shown) {
          const { metrics, fields } = solution.describe(shown);
          if (output) metrics.strainEnergy = state.workOf(0) / 2;
          fields.pressure = () => ({ shape, data: pressure.value });
          fields.force = () => ({ shape: [...shape, shape.length], data: load.value });
          return { metrics: { ...metrics, ...resultantOf(domain, load.value) }, fields };
        },
        fault: (shown) => (leaks((cell) => shown[cell] < permeability.eta) ? LEAK : undefined),
      };
    },
  };
}
