// The supports and the pusher of a problem, on eight-node cells.
import { InputError, type Path } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import type { CellKernel, Solid } from '../../fem/assembly/solid.ts';
import {
  serendipityMesh,
  serendipityTable,
  type CurvedTable,
  type SerendipityMesh,
} from '../../fem/elements/serendipity.ts';
import { cellCount, cellSize, type Grid } from '../../mesh/grid.ts';
import { regionTest, type Region } from '../../mesh/regions.ts';
import { unit } from '../../mesh/vectors.ts';
import { thirdMedium, type Filling, type Moduli } from '../../physics/third-medium.ts';
import { nodesOf } from '../../problem/selection.ts';
import { requireHeldAt } from '../../problem/stability.ts';
import { fixedUnknowns, loadVector, sharedLoad } from '../../problem/structure.ts';
import type { ContactProblem } from './schema.ts';

/** The pusher is a spring, so many times as stiff as a square of solid. */
const PUSHER_STIFFNESS = 1e4;

/** The grid's nodes in a region, and the middles of edges that lie in it or between two of those. */
function nodesIn(domain: Grid, mesh: SerendipityMesh, at: Region, path: Path): number[] {
  const corners = new Set(nodesOf(domain, at, path));
  const contains = regionTest(at, domain.size, 1e-7 * Math.min(...cellSize(domain)));
  const inside = mesh.edges.filter(({ from, middle, to }) =>
    corners.has(from) === corners.has(to)
      ? corners.has(from)
      : !at.point && contains(mesh.points[middle]),
  );
  return [...corners, ...inside.map(({ middle }) => middle)];
}

/** Each node's share of a mean: by Simpson's rule along the edges that they make up, or else equal. */
function sharesOf({ edges }: SerendipityMesh, nodes: number[]): number[] {
  const weights = new Map(nodes.map((node) => [node, 0]));
  const whole = edges.filter(({ from, to }) => weights.has(from) && weights.has(to));
  for (const { from, middle, to } of whole)
    for (const node of [from, middle, to])
      weights.set(node, (weights.get(node) ?? 0) + (node === middle ? 4 : 1) / (6 * whole.length));
  return whole.length > 0 ? [...weights.values()] : nodes.map(() => 1 / nodes.length);
}

/** An equilibrium on the pusher's way. */
export interface Station {
  displacement: number;
  force: number;
  state: Float64Array;
}

export class Rig {
  readonly mesh: SerendipityMesh;
  readonly table: CurvedTable;
  readonly moduli: Moduli;
  readonly thickness: number;
  /** The design writes into it. */
  readonly filling: Filling;
  readonly solid: Solid;
  readonly exact: CellKernel;
  readonly convex: CellKernel;
  /** The weights w, for which wᵀu is the pusher's mean displacement. */
  readonly probe: Float64Array;
  readonly springStiffness: number;
  readonly cellSide: number;

  constructor(problem: ContactProblem) {
    const { domain, material, pusher, regularization } = problem;
    if (Math.hypot(...pusher.direction) === 0)
      throw new InputError('The pusher has no direction. Give it one, such as [0, -1].', [
        'pusher',
      ]);
    const mesh = (this.mesh = serendipityMesh(domain));
    const select = (at: Region, path: Path): number[] => nodesIn(domain, mesh, at, path);
    const fixed = fixedUnknowns(problem, mesh.nodeCount, select);
    requireHeldAt(domain, mesh.points, fixed);

    const nodes = select(pusher.at, ['pusher']);
    const ties = pusher.rigid ? [0, 1].map((axis) => nodes.map((node) => 2 * node + axis)) : [];
    for (const group of ties)
      if (group.some((dof) => fixed[dof])) for (const dof of group) fixed[dof] = 1;
    const mean = sharedLoad(unit(pusher.direction), nodes, sharesOf(mesh, nodes), ['pusher']);
    this.probe = loadVector([mean], fixed);
    if (mean.unknowns.length > 1000)
      throw new InputError('The pusher covers over 500 nodes. Make it smaller.', ['pusher']);
    const unknowns = mean.unknowns.filter((dof) => this.probe[dof] !== 0);
    this.springStiffness = PUSHER_STIFFNESS * material.young * domain.thickness;
    const weights = unknowns.map((dof) => this.probe[dof]);

    const bulk = material.young / (3 - 6 * material.poisson);
    const shear = material.young / (2 + 2 * material.poisson);
    this.moduli = { bulk, shear, bending: regularization * Math.max(...domain.size) ** 2 * bulk };
    this.table = serendipityTable(cellSize(domain));
    this.thickness = domain.thickness;
    this.cellSide = Math.min(...cellSize(domain));
    const count = cellCount(domain);
    const [stiffness, voidness] = [0, 1].map(() => new Float64Array(9 * count));
    this.filling = { stiffness, voidness };
    this.exact = this.kernelOf(this.filling);
    this.convex = this.kernelOf(this.filling, true);
    this.solid = {
      mesh,
      components: 2,
      fixed,
      ties,
      springs: [{ unknowns, weights, stiffness: this.springStiffness }],
      terms: [{ kernel: this.exact, scales: new Float64Array(count).fill(1) }],
      kind: 'unsymmetric',
      noise: 0,
    };
  }

  kernelOf(filling: Filling, convex = false): CellKernel {
    return thirdMedium(this.table, this.thickness, this.moduli, filling, convex);
  }

  /** What moves the spring's far end by a displacement. */
  loadAt(displacement: number): Float64Array {
    return this.probe.map((weight) => this.springStiffness * displacement * weight);
  }

  /** A state with the force that the pusher exerts in it, along its direction. */
  stationAt(displacement: number, state: Float64Array): Station {
    const force = this.springStiffness * (displacement - dot(this.probe, state));
    return { displacement, force, state };
  }
}
