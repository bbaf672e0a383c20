import type { Physics } from '../../density/physics.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { resultantOf } from '../../problem/pressure.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { structureResponse } from '../../problem/structure-response.ts';
import { fixedUnknowns } from '../../problem/structure.ts';
import { Flooding } from './flooding.ts';
import type { ThreePhaseProblem } from './schema.ts';
import { thermalLoad } from './thermal-load.ts';

export interface ThreePhasePhysics extends Physics {
  flooding: Flooding;
  /** The pressure in each cell that counts as wet. It is the caller's to set, and no gradient sees it. */
  wet: Float64Array;
}

/** C = fᵀu, whose derivative is −uᵀK′u + 2 uᵀf′. */
export function threePhasePhysics(
  problem: ThreePhaseProblem,
  context: RunContext,
): ThreePhasePhysics {
  const { domain } = problem;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  requireHeld(domain, fixed, passive, []);
  const flooding = new Flooding(problem, passive);
  const wet = flooding.fixed.pressure.slice();
  const toLoad = thermalLoad(problem, flooding.shores, wet);
  const load = new Float64Array(fixed.length);
  const { evaluate, states, system, fields } = structureResponse(context, problem, { fixed }, [
    { load },
  ]);

  return {
    objective(stiffness) {
      const forces = toLoad(stiffness);
      load.set(forces.value);
      const work = evaluate(stiffness);
      return {
        value: work.value,
        pullback(weight) {
          const gradient = work.pullback(weight);
          if (problem.loadSensitivities)
            forces
              .pullback(states[0])
              .forEach((derivative, e) => (gradient[e] += 2 * weight * derivative));
          return gradient;
        },
      };
    },
    flooding,
    wet,
    passive,
    voidRatio: problem.material.voidRatio,
    unit: 1,
    system,
    fields: (stiffness) => ({
      ...fields(stiffness),
      pressure: () => ({ shape: cellShape(domain), data: wet }),
      force: () => ({ shape: [...nodeShape(domain), 2], data: load }),
    }),
    metrics: () => resultantOf(domain, load),
  };
}
