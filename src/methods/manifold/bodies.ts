// The volumes through which heat flows: solids that a surface bounds, and a block that it lies in.
import { shapeFunctions } from '../../fem/elements/box-element.ts';
import { connect, type Connectivity } from '../../linalg/connectivity.ts';
import {
  cellCount,
  cellSize,
  cornersOf,
  gridConnectivity,
  nodeCount,
  nodePosition,
  numberOf,
  placeOf,
  product,
  type Vector,
} from '../../mesh/grid.ts';
import { placeOfNode, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { plus, times, unit } from '../../mesh/vectors.ts';
import { conductionMatrix, tetrahedronConduction } from '../../physics/conduction.ts';
import { blockAround, locate, middlePlane } from './block.ts';

/** The temperature at a point, as a weighted sum of those at some nodes of one cell. */
export interface Probe {
  point: Vector;
  cell: number;
  nodes: number[];
  weights: number[];
}

export interface Body {
  /** x, y and z of each node. */
  points: Float64Array;
  /** Of cells with eight nodes. */
  connectivity: Connectivity;
  /** ∫ ∇Nᵢ·∇Nⱼ of each cell. */
  matrices: Float64Array[];
  /** ∫ N of each node. */
  volumes: Float64Array;
  surface: SurfaceMesh;
  /** One for each of the surface's nodes. */
  trace: Probe[];
  /** Rows of them, in a plane through the middle. */
  section: Probe[][];
}

/** The six tetrahedra about a cube's diagonal, each by the order of the axes along which it climbs. */
const CLIMBS = [0, 1, 2].flatMap((a) =>
  [0, 1, 2].filter((b) => b !== a).map((b) => [a, b, 3 - a - b]),
);

/**
 * A lattice of cubes, bent by a map from [−1, 1]³ and cut into tetrahedra. Their diagonals point away from
 * the middle, so that the lattice's corners may be pressed flat. If it is `closed`, the last axis is a loop.
 * `sheet` gives the section's node for each step along the first and the last axis.
 */
function bentLattice(
  counts: Vector,
  closed: boolean,
  map: (place: Vector) => Vector,
  sheet: (i: number, k: number) => Vector,
): Body {
  const along = counts.map((count, axis) => (closed && axis === 2 ? count : count + 1));
  const nodeAt = (place: Vector): number => numberOf(along, place.with(2, place[2] % along[2]));
  const places = Array.from({ length: product(along) }, (_, node) =>
    map(placeOf(along, node).map((index, axis) => (2 * index) / counts[axis] - 1)),
  );
  const volumes = new Float64Array(places.length);
  const homes = new Int32Array(places.length);
  const cellNodes: number[][] = [];
  const skin: number[] = [];
  const isOuter = (face: Vector[]): boolean =>
    counts.some(
      (count, axis) =>
        along[axis] > count && [0, count].some((end) => face.every((at) => at[axis] === end)),
    );

  const cells = Array.from({ length: product(counts) }, (_, cell) => placeOf(counts, cell));
  const matrices = cells.map((place, cell) => {
    const nodes = cornersOf(3).map((corner) => nodeAt(plus(place, corner)));
    cellNodes.push(nodes);
    const inner = place.map((index, axis) => (2 * index < counts[axis] ? index + 1 : index));
    const matrix = new Float64Array(64);
    for (const climb of CLIMBS) {
      const path = [inner];
      for (const axis of climb)
        path.push(path[path.length - 1].with(axis, 2 * place[axis] + 1 - inner[axis]));
      const corners = path.map(nodeAt);
      const { volume, entries } = tetrahedronConduction(corners.map((node) => places[node]));
      corners.forEach((node, a) => {
        volumes[node] += volume / 4;
        homes[node] = cell;
        corners.forEach(
          (other, b) => (matrix[8 * nodes.indexOf(node) + nodes.indexOf(other)] += entries[a][b]),
        );
        if (isOuter(path.toSpliced(a, 1))) skin.push(...corners.toSpliced(a, 1));
      });
    }
    return matrix;
  });

  const centres = [0, 1, 2].map((axis) => Float64Array.from(cells, (place) => place[axis]));
  const outer = [...new Set(skin)];
  const numbers = new Map(outer.map((node, number) => [node, number]));
  const probe = (node: number): Probe => ({
    point: places[node],
    cell: homes[node],
    nodes: [node],
    weights: [1],
  });
  return {
    points: Float64Array.from(places.flat()),
    connectivity: connect(places.length, cellNodes, centres),
    matrices,
    volumes,
    surface: {
      points: outer.flatMap((node) => places[node]),
      triangles: skin.map((node) => numbers.get(node) ?? -1),
    },
    trace: outer.map(probe),
    section: Array.from({ length: counts[2] + 1 }, (_, k) =>
      Array.from({ length: counts[0] + 1 }, (_, i) => probe(nodeAt(sheet(i, k)))),
    ),
  };
}

/** From a cube or a square to a ball or a disc, shell to shell and at even angles. */
function rounded(place: Vector): Vector {
  const shell = Math.max(...place.map(Math.abs));
  const direction = place.map((value) => Math.tan((Math.PI / 4) * (value / shell || 0)));
  return times(unit(direction, place), shell);
}

/** Its section holds four of the cube's diagonals' ends, and so four of the paper's eight points. */
export function ball(resolution: number): Body {
  const count = 2 * Math.ceil(resolution / 2);
  return bentLattice([count, count, count], false, rounded, (i, k) => [i, k, count - i]);
}

export function solidRing(
  place: (u: number, v: number, depth: number) => Vector,
  resolution: number,
): Body {
  const [across, round] = [2 * Math.ceil(resolution / 4), 4 * resolution];
  function map([x, y, u]: Vector): Vector {
    const [out, up] = rounded([x, y]);
    return place((u + 1) / 2, Math.atan2(up, out) / (2 * Math.PI), Math.hypot(out, up));
  }
  return bentLattice([across, across, round], true, map, (i, k) => [i, across / 2, k]);
}

/** An insulated block of trilinear cells. */
export function blockWith(surface: SurfaceMesh, resolution: number): Body {
  const block = blockAround(surface, resolution);
  const sides = cellSize(block);
  const connectivity = gridConnectivity(block);
  const volumes = new Float64Array(nodeCount(block));
  for (const node of connectivity.cellNodes) volumes[node] += product(sides) / 8;
  function probe(point: Vector): Probe {
    const { cell: place, within } = locate(block, point);
    const cell = numberOf(block.cells, place);
    const nodes = Array.from(connectivity.cellNodes.subarray(8 * cell, 8 * cell + 8));
    const reference = within.map((share) => 2 * share - 1);
    return { point, cell, nodes, weights: shapeFunctions(sides, reference).value };
  }
  return {
    points: Float64Array.from(
      Array.from(volumes, (_, node) => plus(nodePosition(block, node), block.size, -0.5)).flat(),
    ),
    connectivity,
    matrices: Array<Float64Array>(cellCount(block)).fill(conductionMatrix(sides, 1)),
    volumes,
    surface,
    trace: Array.from({ length: surface.points.length / 3 }, (_, node) =>
      probe(placeOfNode(surface, node)),
    ),
    section: middlePlane(block).map((row) => row.map(probe)),
  };
}
