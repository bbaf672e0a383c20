// Supports and loads on the nodes of a mesh of polygons.
import { InputError, type Path } from '../../core/errors.ts';
import { rimOf } from '../../mesh/polygon-mesh.ts';
import type { Region } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { pointsIn } from '../../problem/point-selection.ts';
import { nameOf } from '../../problem/selection.ts';
import { requireHeldAt } from '../../problem/stability.ts';
import { fixedUnknowns, loadsByCase, loadVector, sharedLoad } from '../../problem/structure.ts';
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

export function polygonConditions(
  problem: PolygonalProblem,
  mesh: Tessellation,
): { fixed: Uint8Array; loads: Float64Array[] } {
  const { domain } = problem;
  const { points } = mesh;
  const spacing = Math.sqrt(mesh.area / mesh.cells.length);
  const select = (at: Region, path: Path): number[] =>
    pointsIn(points, spacing, domain.size, at, path);
  const supported = fixedUnknowns(problem, points.length, select);
  const cases = loadsByCase(problem, ({ at, force, spread }, path) => {
    const nodes = select(at, path);
    const weights = spread === 'equal' ? nodes.map(() => 1) : uniformShares(mesh, nodes);
    const total = weights.reduce((sum, weight) => sum + weight);
    return sharedLoad(
      force,
      nodes,
      weights.map((weight) => weight / total),
      path,
    );
  });

  const pieces = piecesOf(mesh);
  const loaded = new Set<number>();
  for (const { nodes, path } of cases.flat()) {
    for (const piece of new Set(nodes.map((node) => pieces[node]))) {
      const own = supported.map((held, unknown) => held * Number(pieces[unknown >> 1] === piece));
      if (!own.includes(1))
        throw new InputError(
          `Kept void cuts ${nameOf(path).toLowerCase()} off from the supports. Open a path, or add supports on its side.`,
          path,
        );
      requireHeldAt(domain, points, own);
      loaded.add(piece);
    }
  }
  // A piece with no load stays where it is.
  const fixed = supported.map((held, unknown) => held || Number(!loaded.has(pieces[unknown >> 1])));
  return { fixed, loads: cases.map((loads) => loadVector(loads, fixed)) };
}
