import { dot } from '../../core/numbers.ts';
import { stiffnessLength } from '../../problem/dimensions.ts';
import { caseMetrics } from '../../problem/load-cases.ts';
import type { RunContext } from '../../optimize/frame.ts';
import type { DesignScene } from '../../problem/scene.ts';
import { passiveCells } from '../../problem/selection.ts';
import { requireHeld } from '../../problem/stability.ts';
import { structureResponse } from '../../problem/structure-response.ts';
import {
  fixedUnknowns,
  largestForce,
  loadsByCase,
  loadVector,
  type Structure,
} from '../../problem/structure.ts';
import type { Physics } from '../physics.ts';
import { objectiveUnit } from '../unit.ts';

/** The compliance c = Σ fᵀu over the load cases, with K u = f: the work that the loads do. */
export function compliancePhysics(problem: Structure & DesignScene, context: RunContext): Physics {
  const { domain, material } = problem;
  const passive = passiveCells(problem);
  const fixed = fixedUnknowns(problem);
  const loads = loadsByCase(problem);
  requireHeld(domain, fixed, passive, loads.flat());
  const cases = loads.map((together) => ({ load: loadVector(together, fixed) }));

  const { evaluate, states, system, fields } = structureResponse(
    context,
    problem,
    { fixed },
    cases,
  );
  return {
    passive,
    voidRatio: material.voidRatio,
    objective: evaluate,
    metrics: () =>
      caseMetrics(
        problem,
        cases.map(({ load }, index) => dot(load, states[index])),
      ),
    unit: objectiveUnit(
      [largestForce(problem), 2],
      [material.young, -1],
      [stiffnessLength(problem), -1],
    ),
    system,
    fields,
  };
}
