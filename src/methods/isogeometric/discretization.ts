// A spline patch as the core's discretization. Its cells are the spans, and its nodes the control points.
import { measureOf, type CellTable } from '../../fem/elements/cell-table.ts';
import type { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { nodeShape } from '../../mesh/grid.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { gridCells, scatteredCells } from '../../problem/cells.ts';
import type { Discretization } from '../../problem/discretization.ts';
import { patchGradients, patchNodes } from '../../problem/patch-conditions.ts';
import { passiveAt } from '../../problem/point-selection.ts';
import type { IsogeometricProblem } from './schema.ts';

export function splineDiscretization(
  problem: IsogeometricProblem,
  patch: SplinePatch,
  workspace: Workspace,
): Discretization {
  const { domain, material } = problem;
  const [tables, centres] = [patch.tables(), patch.centres()];
  const elasticity = new TabulatedElasticity(material, 2);
  // Spans that are alike share a table, and so a matrix.
  const matrices = new Map<CellTable, Float64Array>();
  for (const table of new Set(tables))
    matrices.set(table, elasticity.stiffness(table, domain.thickness));
  const ofSpans = tables.flatMap((table) => matrices.get(table) ?? []);

  const [areas, passive] = [Float64Array.from(tables, measureOf), passiveAt(problem, centres)];
  const straight = gridCells(domain, passive, workspace);
  const { toField, fromField } = straight;
  return {
    ...patchNodes(problem, patch),
    cells: patch.bore
      ? { ...scatteredCells(centres, areas, passive), toField, fromField }
      : straight,
    volume: domain.thickness * areas.reduce((sum, area) => sum + area),
    system: (restraints) => cellSystem(workspace, patch.connectivity, 2, ofSpans, restraints),
    gradients: () => patchGradients(patch),
    nodalField: (data, components) => ({
      shape: [...nodeShape(domain), components],
      data: patch.atKnots(data),
    }),
    cellField: toField,
  };
}
