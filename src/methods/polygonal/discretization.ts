// A mesh of polygons as the core's discretization.
import { InputError } from '../../core/errors.ts';
import type { CellTable } from '../../fem/elements/cell-table.ts';
import { AT_CENTRE, polygonTabulator } from '../../fem/elements/polygon-element.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellShape } from '../../mesh/grid.ts';
import { POLYGON_WIDTH } from '../../mesh/mesh-field.ts';
import { rimOf } from '../../mesh/polygon-mesh.ts';
import { distance } from '../../mesh/vectors.ts';
import type { Frame } from '../../optimize/frame.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { scatteredCells } from '../../problem/cells.ts';
import type { Discretization, Nodes } from '../../problem/discretization.ts';
import { passiveAt, pointsIn } from '../../problem/point-selection.ts';
import { nameOf } from '../../problem/selection.ts';
import { requireHeldAt } from '../../problem/stability.ts';
import type { PolygonalProblem } from './schema.ts';
import type { Tessellation } from './tessellation.ts';

/** For each node, one node that stands for its piece of the mesh. */
function piecesOf({ points, cells }: Tessellation): number[] {
  const leader = [...points.keys()];
  function find(node: number): number {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  }
  for (const corners of cells)
    for (const corner of corners) leader[find(corner)] = find(corners[0]);
  return leader.map((_, node) => find(node));
}

/** If all the nodes are on the rim, by the lengths of the edges between them. Otherwise equally. */
function uniformShares({ points, cells }: Tessellation, nodes: number[]): number[] {
  const lengths = new Map(nodes.map((node) => [node, 0]));
  for (const [from, to] of rimOf(cells).filter((edge) => edge.every((node) => lengths.has(node))))
    for (const node of [from, to])
      lengths.set(node, Number(lengths.get(node)) + distance(points[from], points[to]));
  const shares = [...lengths.values()];
  return shares.includes(0) ? nodes.map(() => 1) : shares;
}

function polygonNodes({ domain }: PolygonalProblem, mesh: Tessellation): Nodes {
  const { points } = mesh;
  const spacing = Math.sqrt(mesh.area / mesh.cells.length);
  const select: Nodes['select'] = (at, path) => pointsIn(points, spacing, domain.size, at, path);
  return {
    nodeCount: points.length,
    select,
    spread({ at, spread }, path) {
      const nodes = select(at, path);
      const weights = spread === 'equal' ? nodes.map(() => 1) : uniformShares(mesh, nodes);
      const total = weights.reduce((sum, weight) => sum + weight);
      return { nodes, shares: weights.map((weight) => weight / total) };
    },
    hold(supported, loads) {
      const pieces = piecesOf(mesh);
      const ownedBy = (piece: number): Uint8Array =>
        supported.map((held, dof) => held * Number(pieces[dof >> 1] === piece));
      // Weight and vibration move every piece that has a support.
      const moving = new Set(
        loads.length > 0
          ? []
          : pieces.filter((_, node) => supported[2 * node] || supported[2 * node + 1]),
      );
      for (const { nodes, path } of loads) {
        for (const piece of new Set(nodes.map((node) => pieces[node]))) {
          if (!ownedBy(piece).includes(1))
            throw new InputError(
              `Kept void cuts ${nameOf(path).toLowerCase()} off from the supports. Open a path, or add supports on its side.`,
              path,
            );
          moving.add(piece);
        }
      }
      for (const piece of moving) requireHeldAt(domain, points, ownedBy(piece));
      // Any other piece stays where it is.
      return supported.map((held, dof) => held || Number(!moving.has(pieces[dof >> 1])));
    },
  };
}

export function polygonDiscretization(
  problem: PolygonalProblem,
  mesh: Tessellation,
  workspace: Workspace,
): Discretization {
  const { domain, material } = problem;
  const { connectivity, centres, owners } = mesh;
  const elasticity = new TabulatedElasticity(material, 2);
  const matrices = mesh.tables.map((table) => elasticity.stiffness(table, domain.thickness));
  let atCentres: CellTable[] | undefined;
  return {
    ...polygonNodes(problem, mesh),
    cells: {
      ...scatteredCells(centres, mesh.areas, passiveAt(problem, centres)),
      // Files hold a density on the domain's grid.
      toField: (values) => ({
        shape: cellShape(domain),
        data: Float64Array.from(owners, (cell) => values[cell] ?? 0),
      }),
    },
    volume: mesh.area * domain.thickness,
    system: (restraints) => cellSystem(workspace, connectivity, 2, matrices, restraints),
    gradients() {
      const tables = (atCentres ??= mesh.outlines.map(polygonTabulator(AT_CENTRE)));
      return { connectivity, dimensions: 2, of: (cell) => tables[cell].gradients };
    },
    nodalField: (data, components) => ({ shape: [mesh.points.length, components], data }),
    cellField: (data) => ({ shape: [data.length], data }),
  };
}

export function meshFields({ points, cells }: Tessellation): Frame['fields'] {
  return {
    nodes: () => ({ shape: [points.length, 2], data: Float64Array.from(points.flat()) }),
    cells() {
      const width = cells.reduce((most, { length }) => Math.max(most, length), POLYGON_WIDTH);
      const data = new Float64Array(cells.length * width).fill(-1);
      cells.forEach((corners, cell) => data.set(corners, cell * width));
      return { shape: [cells.length, width], data };
    },
  };
}
