import type { Physics } from '../../density/loop.ts';
import { objectiveUnit } from '../../density/unit.ts';
import { gridSystem } from '../../fem/linear-system.ts';
import { linearResponse } from '../../fem/response.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellSize } from '../../mesh/grid.ts';
import { keptCells } from '../../model/selection.ts';
import { requireHeld } from '../../model/stability.ts';
import { fixedUnknowns, loadsByCase, loadVector } from '../../model/structure.ts';
import { elasticStiffness } from '../../physics/elasticity.ts';
import type { ComplianceProblem } from './schema.ts';

/** The compliance c = Σ fᵀu over the load cases, with K u = f: the work that the loads do. */
export function compliancePhysics(problem: ComplianceProblem, workspace: Workspace): Physics {
  const { domain, material } = problem;
  const kept = keptCells(problem);
  const fixed = fixedUnknowns(problem);
  const loads = loadsByCase(problem);
  requireHeld(domain, fixed, kept, loads.flat());
  const cases = loads.map((together) => ({ load: loadVector(together, fixed) }));

  const stiffness = elasticStiffness(cellSize(domain), domain.thickness, material);
  const system = gridSystem(workspace, domain, stiffness, { fixed });
  const response = linearResponse(system, cases);
  const force = Math.max(...problem.loads.map((load) => Math.hypot(...load.force)));
  return {
    kept,
    voidRatio: material.voidRatio,
    objective: response.evaluate,
    unit: objectiveUnit([force, 2], [material.young, -1], [domain.thickness, -1]),
    solver: system.solver.name,
  };
}
