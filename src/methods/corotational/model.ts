import { planeLoading } from '../../density/large/loading.ts';
import type { LargeModel } from '../../density/large/physics.ts';
import type { Solid } from '../../fem/assembly/solid.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { backtracking, type NewtonSettings } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCorners, cellSize } from '../../mesh/grid.ts';
import { elasticStiffness } from '../../physics/elasticity.ts';
import { gridSolid } from '../../problem/large-deformation.ts';
import { deflectionField, plateLoading, shellCell } from './plate.ts';
import { corotationalQuad } from './quad.ts';
import { isPlate, type CorotationalProblem } from './schema.ts';
import { kernelOf, KINDS, type Tangent } from './tangents.ts';

/** A step that raises the residual is quartered, down to a hundredth. The simple tangent converges only linearly. */
function newtonSettings({ tangent, newtonTolerance }: CorotationalProblem): NewtonSettings {
  const simple = tangent.equilibrium === 'simple';
  return {
    tolerance: newtonTolerance,
    maxSteps: simple ? 200 : 16,
    search: backtracking({ descent: 0, shrink: 0.25, least: 0.01, bold: 3 }),
  };
}

/** The complementary work ∫ u df by the trapezoid rule: (u₁ + … + uₙ₋₁ + uₙ / 2) f / n. */
function weightsOf({ objective, loadSteps }: CorotationalProblem): number[] {
  if (objective === 'end') return [1];
  return Array.from({ length: loadSteps }, (_, k) => (k === loadSteps - 1 ? 0.5 : 1) / loadSteps);
}

export function corotationalModel(problem: CorotationalProblem, workspace: Workspace): LargeModel {
  const { domain, material, tangent } = problem;
  const plate = isPlate(problem);
  const loading = plate ? plateLoading(problem) : planeLoading(problem);
  const element = plate
    ? shellCell(problem)
    : corotationalQuad(
        cellCorners(domain),
        elasticStiffness(cellSize(domain), domain.thickness, material),
      );
  const scales = new Float64Array(loading.passive.length);
  function solidWith(kind: Tangent): Solid {
    const terms = [{ kernel: kernelOf(element, kind), scales }];
    const solid = gridSolid(problem, loading.fixed, loading.springs, terms, KINDS[kind]);
    return { ...solid, components: plate ? 6 : 2 };
  }

  const body = new Equilibrium(workspace, solidWith(tangent.equilibrium));
  const adjointBody =
    tangent.adjoint === tangent.equilibrium
      ? body
      : new Equilibrium(workspace, solidWith(tangent.adjoint));
  return {
    loading,
    solid: tangent.adjoint === 'consistent' ? adjointBody.solid : solidWith('consistent'),
    analysis: { body, adjointBody, settings: newtonSettings(problem), weights: weightsOf(problem) },
    inputLimit: problem.output && problem.inputLimit,
    fields: plate ? (state) => ({ deflection: () => deflectionField(problem, state) }) : undefined,
    describe: (frame) => ({
      ...frame,
      metrics: { ...frame.metrics, newtonSteps: body.counts.newtonSteps },
    }),
  };
}
