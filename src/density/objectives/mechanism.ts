import { dot } from '../../core/numbers.ts';
import { outputProbe, springDiagonal, type Mechanism } from '../../problem/actuation.ts';
import { stiffnessLength } from '../../problem/dimensions.ts';
import type { RunContext } from '../../optimize/frame.ts';
import type { DesignScene } from '../../problem/scene.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { structureResponse } from '../../problem/structure-response.ts';
import { fixedUnknowns, largestForce, loadsByCase, loadVector } from '../../problem/structure.ts';
import type { Physics } from '../physics.ts';
import { objectiveUnit } from '../unit.ts';

/**
 * The gradient takes both signs, so the update is the damped heuristic of the 99-line program's
 * mechanism variant: smaller steps, and cells that do harm fade to a floor from which they can return.
 */
const DAMPED_CRITERIA = {
  damping: 0.3,
  ratioFloor: 1e-10,
  bracket: 1e5,
  depth: 1e-45,
  tolerance: 1e-4,
};

/** Minus the output's travel, lᵀu with (K + springs) u = f. Its gradient takes an adjoint solve. */
export function mechanismPhysics(problem: Mechanism & DesignScene, context: RunContext): Physics {
  const { domain, material } = problem;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  const loads = loadsByCase(problem);
  const port = outputProbe(problem, problem.output);
  requireHeld(domain, fixed, passive, [...loads.flat(), port]);
  const probe = loadVector([port], fixed);
  const cases = loads.map((together) => ({ load: loadVector(together, fixed), probe }));

  const restraints = { fixed, diagonal: springDiagonal(problem, fixed.length) };
  const { evaluate, states, system, fields } = structureResponse(
    context,
    problem,
    restraints,
    cases,
  );
  return {
    passive,
    voidRatio: material.voidRatio,
    objective: evaluate,
    unit: objectiveUnit(
      [largestForce(problem), 1],
      [material.young, -1],
      [stiffnessLength(problem), -1],
    ),
    system,
    fields,
    metrics: (objective) => ({
      outputDisplacement: -objective,
      inputWork: cases.reduce((sum, { load }, index) => sum + dot(load, states[index]), 0),
    }),
    criteria: DAMPED_CRITERIA,
    leastDesign: 1e-3,
  };
}
