import { dot } from '../../core/numbers.ts';
import type { Operation } from '../../core/operation.ts';
import type { Physics } from '../../density/physics.ts';
import { nodeShape } from '../../mesh/grid.ts';
import { outputProbe, springDiagonal } from '../../problem/actuation.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { noWallCanPart, resultantOf } from '../../problem/pressure.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { structureResponse, type StructureResponse } from '../../problem/structure-response.ts';
import { fixedUnknowns, loadVector } from '../../problem/structure.ts';
import { nodalLoads } from './nodal-loads.ts';
import type { DarcyProblem } from './schema.ts';
import { leakTest, seepage, usedDepth } from './seepage.ts';

/** An objective of the stiffness. Its pullback also leaves ∂f/∂F, its derivative by the loads, in `byLoad`. */
interface Aim {
  objective: Operation<Float64Array, number>;
  metrics?(): Record<string, number>;
}

/** Eq. 22: C = Fᵀu, so that ∂C/∂F = 2u. */
function compliance({ evaluate, states: [u] }: StructureResponse, byLoad: Float64Array): Aim {
  return {
    objective(stiffness) {
      const work = evaluate(stiffness);
      return {
        value: work.value,
        pullback(weight) {
          for (let i = 0; i < u.length; i++) byLoad[i] = 2 * weight * u[i];
          return work.pullback(weight);
        },
      };
    },
  };
}

/**
 * Eq. 23: f = −μ MSE / SE: the output's travel MSE = vᵀK u, where v answers a unit load at the output, over the
 * strain energy SE = ½ Fᵀu.
 */
function actuation(
  { evaluate, system, states: [u] }: StructureResponse,
  byLoad: Float64Array,
  unitLoad: Float64Array,
  mu: number,
): Aim {
  const v = new Float64Array(u.length);
  let [travel, energy] = [0, 0];
  return {
    objective(stiffness) {
      const work = evaluate(stiffness);
      [travel, energy] = [dot(unitLoad, u), work.value / 2];
      return {
        value: (-mu * travel) / energy,
        pullback(weight) {
          const [byEnergy, byTravel] = [
            (weight * mu * travel) / energy ** 2,
            (-weight * mu) / energy,
          ];
          system.solve(unitLoad, v);
          for (let i = 0; i < u.length; i++) byLoad[i] = byEnergy * u[i] + byTravel * v[i];
          const gradient = work.pullback(byEnergy / 2);
          system.addProducts(gradient, -byTravel, v, u);
          return gradient;
        },
      };
    },
    metrics: () => ({ outputDisplacement: travel, strainEnergy: energy }),
  };
}

/** Kumar and Langelaar: a fluid seeps through the design, and the fall of its pressure is the load. */
export function darcyPhysics(problem: DarcyProblem, context: RunContext): Physics {
  const { domain, material, output, drainage } = problem;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  const port = output && outputProbe(problem, output);
  requireHeld(domain, fixed, passive, port ? [port] : []);

  const [toPressure, toLoad] = [seepage(problem, context.workspace), nodalLoads(problem)];
  const leaks = leakTest(problem);
  if (leaks((cell) => passive[cell] === 0)) throw noWallCanPart();
  const [load, byLoad] = [new Float64Array(fixed.length), new Float64Array(fixed.length)];
  const restraints = { fixed, diagonal: springDiagonal(problem, fixed.length) };
  const response = structureResponse(context, problem, restraints, [{ load }]);
  const aim = port
    ? actuation(
        response,
        byLoad,
        loadVector([port], fixed).map((weight) => -weight),
        problem.scaling,
      )
    : compliance(response, byLoad);
  const shape = nodeShape(domain);
  let pressure: Float64Array;

  return {
    follow(density) {
      const seeped = toPressure(density);
      const forces = toLoad((pressure = seeped.value));
      load.set(forces.value);
      return (gradient) => {
        if (!problem.loadSensitivities) return;
        const derivatives = seeped.pullback(forces.pullback(byLoad));
        for (let e = 0; e < gradient.length; e++) gradient[e] += derivatives[e];
      };
    },
    objective: aim.objective,
    passive,
    voidRatio: material.voidRatio,
    unit: 1,
    system: response.system,
    fields: (stiffness) => ({
      ...response.fields(stiffness),
      pressure: () => ({ shape, data: pressure }),
      force: () => ({ shape: [...shape, shape.length], data: load }),
    }),
    metrics: () => ({ ...aim.metrics?.(), ...resultantOf(domain, load) }),
    fault: (density) =>
      leaks((cell) => density[cell] < problem.permeability.eta)
        ? 'It leaks: no wall is dense enough to seal. Raise the volume fraction, or lower the filter radius or the sealing density.'
        : undefined,
    warnings:
      drainage.enabled && usedDepth(problem) > 1.05 * drainage.depth
        ? [
            'The penetration depth is less than a cell, so one cell is used. Raise it or the resolution.',
          ]
        : [],
  };
}
