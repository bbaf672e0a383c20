// The pressure in the flooded region, and its load on the wet boundary.
import { InputError } from '../../core/errors.ts';
import { shapeFunctions, type ShapeFunctions } from '../../fem/elements/box-element.ts';
import { uniformShares } from '../../fem/elements/spread.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellSize, cornerOffsets, forEachCell, nodePosition, type Grid } from '../../mesh/grid.ts';
import { boundsOf } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import { Potential } from '../../physics/potential.ts';
import type { Scene } from '../../problem/scene.ts';
import { nodesOf } from '../../problem/selection.ts';
import type { LevelSetProblem } from './schema.ts';
import type { Shape } from './shape.ts';
import type { Site } from './site.ts';

/** Dry cells conduct this little, which keeps the matrix's pattern and leaves the fluid alone. */
const DRY = 1e-13;

/** A cell's nodes, and their shape functions at a point in it. */
export function shapesAt(
  grid: Grid,
  firstNode: number,
  x: number,
  y: number,
): ShapeFunctions & { nodes: number[] } {
  const [sides, corner] = [cellSize(grid), nodePosition(grid, firstNode)];
  const local = [x, y].map((value, axis) => (2 * (value - corner[axis])) / sides[axis] - 1);
  const nodes = cornerOffsets(grid).map((offset) => firstNode + offset);
  return { nodes, ...shapeFunctions(sides, local) };
}

/** Eq. 31, read as a flux through an edge. */
function inflowOf({ domain, pressures }: LevelSetProblem, nodeCount: number): Float64Array {
  const source = new Float64Array(nodeCount);
  pressures.forEach(({ at, inflow }, index) => {
    if (!inflow) return;
    const nodes = nodesOf(domain, at, ['pressures', index]);
    const [lower, upper] = boundsOf(at, domain.size);
    if (!at.box || lower.filter((value, axis) => value === upper[axis]).length !== 1)
      throw new InputError(
        'An inflow needs a line to pass through. Make it a flat box along an edge.',
        ['pressures', index],
      );
    const [from, to] = [nodes[0], nodes[nodes.length - 1]].map((end) => nodePosition(domain, end));
    for (const [k, share] of uniformShares(domain, nodes).entries())
      source[nodes[k]] += share * distance(from, to) * inflow;
  });
  return source;
}

export interface Fluid {
  /** Of each fluid, at the nodes. It means something only in that fluid's cells. */
  pressures: Float64Array[];
  /** The mean in each wet cell, and 0 in the others. */
  inCells: Float64Array;
  forces: Float64Array;
}

/** Eq. 15: each wet segment's load −P L n acts at its middle, and is shared by the shape functions. */
function wallForces(
  { domain }: Scene,
  { segments, wet }: Shape,
  pressures: Float64Array[],
): Float64Array {
  const forces = new Float64Array(2 * wet.length);
  for (const { from, to, firstNode } of segments) {
    if (!wet[from.voidNode]) continue;
    const pressure = pressures[wet[from.voidNode] - 1];
    const { nodes, value } = shapesAt(domain, firstNode, (from.x + to.x) / 2, (from.y + to.y) / 2);
    const load =
      domain.thickness * nodes.reduce((sum, node, a) => sum + value[a] * pressure[node], 0);
    nodes.forEach((node, a) => {
      forces[2 * node] -= value[a] * load * (to.y - from.y);
      forces[2 * node + 1] += value[a] * load * (to.x - from.x);
    });
  }
  return forces;
}

/** Eq. 1: ∇²P = 0 in the cells that have a wet corner. Each fluid has a solve of its own, or a thin wall would not part them. */
export function fluidSolver(
  problem: LevelSetProblem,
  site: Site,
  workspace: Workspace,
): (shape: Shape) => Fluid {
  const { domain } = problem;
  const { given } = site.pressures;
  const { wet: fixed } = site.flooding(site.ceiling);
  const inflow = inflowOf(problem, given.length);
  const solvers = site.levels.map((_, k) => {
    const own = given.map((value, node) => (fixed[node] === k + 1 ? value : NaN));
    const source = inflow.map((value, node) => (fixed[node] === k + 1 ? value : 0));
    return { potential: new Potential(workspace, domain, own), source };
  });
  const corners = cornerOffsets(domain);
  const [conductivity, drainage] = [0, 1].map(() => new Float64Array(site.passive.length));

  return (shape) => {
    const inCells = new Float64Array(conductivity.length);
    const pressures = solvers.map(({ potential, source }, k) => {
      forEachCell(domain, (cell, first) => {
        const isWet = corners.some((corner) => shape.wet[first + corner] === k + 1);
        conductivity[cell] = isWet ? 1 : DRY;
      });
      const pressure = potential.solve({ conductivity, drainage }, source);
      forEachCell(domain, (cell, first) => {
        if (conductivity[cell] === 1)
          inCells[cell] = corners.reduce((sum, corner) => sum + pressure[first + corner] / 4, 0);
      });
      return pressure;
    });
    return { pressures, inCells, forces: wallForces(problem, shape, pressures) };
  };
}
