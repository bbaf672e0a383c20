import { dot } from '../../core/numbers.ts';
import { identity } from '../../core/operation.ts';
import { scatteredFilter } from '../../design/scattered-filter.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import { AT_CENTRE, polygonTabulator } from '../../fem/elements/polygon-element.ts';
import { linearResponse } from '../../fem/solve/response.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import { POLYGON_WIDTH } from '../../mesh/mesh-field.ts';
import type { Frame } from '../../optimize/frame.ts';
import { interleave } from '../../problem/structure-response.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { polygonConditions } from './conditions.ts';
import { designOf, tableOf, type Fractions } from './fractions.ts';
import type { PolygonalProblem } from './schema.ts';
import type { Tessellation } from './tessellation.ts';

export interface PhasePhysics {
  /** Each cell's share in a phase's volume: Pᵀ A / |Ω|. */
  costs: Float64Array;
  /** The compliance, and its derivative when phase a takes the place of phase b. */
  analyse(fractions: Fractions): {
    compliance: number;
    derivatives(a: number, b: number): Float64Array;
  };
  /** With the last solution. */
  describe(fractions: Fractions): Pick<Frame, 'metrics' | 'fields' | 'solver'>;
}

/** Eq. 22: Eₑ = Σ yⱼᵠ Eⱼ over the phases. y is the fraction itself in mode A, and the filtered one in mode B. */
export function phasePhysics(
  problem: PolygonalProblem,
  mesh: Tessellation,
  workspace: Workspace,
): PhasePhysics {
  const { domain, material, penalty, phases } = problem;
  const { cells, points, areas } = mesh;
  const { fixed, loads } = polygonConditions(problem, mesh);
  const elasticity = new TabulatedElasticity(material, 2);
  const matrices = mesh.tables.map((table) => elasticity.stiffness(table, domain.thickness));
  const system = cellSystem(workspace, mesh.connectivity, 2, matrices, { fixed });
  const { evaluate, states } = linearResponse(
    system,
    loads.map((load) => ({ load })),
  );

  const moduli = [...phases.map(({ stiffness }) => stiffness), material.voidRatio];
  const filter = scatteredFilter(mesh.centres, areas, problem.filter.radius);
  const filtered = problem.filter.type === 'density';
  const physical = (fractions: Fractions): Fractions =>
    fractions.map((fraction) =>
      (filtered ? filter : identity)(fraction).value.map((value) => Math.min(1, value)),
    );
  const shares = areas.map((area) => area / mesh.area);
  const smooth = filter(shares).pullback;
  const costs = smooth(shares).slice();
  const scales = new Float64Array(cells.length);
  // A general power would cost as much as the solve.
  const power = (y: number): number => (penalty === 3 ? y * y : y ** (penalty - 1));

  function analyse(fractions: Fractions): ReturnType<PhasePhysics['analyse']> {
    const y = physical(fractions);
    scales.fill(0);
    y.forEach((values, phase) =>
      values.forEach((value, e) => (scales[e] += moduli[phase] * value * power(value))),
    );
    const { value, pullback } = evaluate(scales);
    // Mode A smooths a derivative that leaves phase b out, as Tavakoli and Mohseni do. Mode B's is exact.
    const gain = (a: number, b: number, e: number): number =>
      filtered
        ? moduli[a] * power(y[a][e]) - moduli[b] * power(y[b][e])
        : (moduli[a] - moduli[b]) * power(y[a][e]);
    return {
      compliance: value,
      derivatives: (a, b) =>
        smooth(pullback(1).map((derivative, e) => derivative * penalty * gain(a, b, e))),
    };
  }

  function describe(fractions: Fractions): ReturnType<PhasePhysics['describe']> {
    const y = physical(fractions);
    const solid = y[phases.length].map((empty) => 1 - empty);
    const volumes = phases.map((_, phase): [string, number] => [
      `volume${phase + 1}`,
      dot(costs, fractions[phase]),
    ]);
    const width = cells.reduce((most, { length }) => Math.max(most, length), POLYGON_WIDTH);
    const stress = (): Field => ({
      shape: [cells.length],
      data: elasticity.worstStresses(
        mesh.outlines.map(polygonTabulator(AT_CENTRE)),
        (cell) => cells[cell],
        scales,
        states,
      ),
    });
    return {
      solver: system.name,
      metrics: {
        volume: volumes.reduce((sum, [, volume]) => sum + volume, 0),
        greyness: dot(
          shares,
          solid.map((value) => 4 * value * (1 - value)),
        ),
        ...Object.fromEntries(volumes),
        area: mesh.area,
      },
      fields: {
        density: () => ({
          shape: cellShape(domain),
          data: Float64Array.from(mesh.owners, (cell) => solid[cell] ?? 0),
        }),
        design: () => designOf(domain, mesh, fractions),
        fractions: () => tableOf(y.slice(0, -1)),
        nodes: () => ({ shape: [points.length, 2], data: Float64Array.from(points.flat()) }),
        cells: () => ({
          shape: [cells.length, width],
          data: new Float64Array(cells.length * width).map(
            (_, k) => cells[Math.floor(k / width)][k % width] ?? -1,
          ),
        }),
        displacement: () => ({
          shape: [points.length, 2 * states.length],
          data: interleave(states, 2),
        }),
        stress,
      },
    };
  }
  return { costs, analyse, describe };
}
