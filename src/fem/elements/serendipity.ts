// The eight-node rectangle on a grid: the least element that has all three second derivatives.
import type { Connectivity } from '../../linalg/connectivity.ts';
import { gridConnectivity, nodePosition, type Grid, type Vector } from '../../mesh/grid.ts';
import { edgesOf } from '../../mesh/mesh.ts';
import { between } from '../../mesh/vectors.ts';
import type { CellTable } from './cell-table.ts';
import { ELEMENTS } from './elements.ts';

export interface CurvedTable extends CellTable {
  /** Laid out as the values, with N_xx, √2 N_xy and N_yy in turn: the mixed derivative counts twice. */
  hessians: Float64Array;
}

/** Gauss's 3 × 3 points, with ξ and η from −1 to 1, and their shares of the cell. */
export const NINE_POINTS = [-1, 0, 1].flatMap((row) =>
  [-1, 0, 1].map((column) => ({
    place: [column * Math.sqrt(0.6), row * Math.sqrt(0.6)],
    share: ((column ? 5 : 8) * (row ? 5 : 8)) / 324,
  })),
);

/** The corners anticlockwise, and then the middle of the side that follows each. */
const NODES = ELEMENTS[4][2].nodes.slice(0, 8).map((node) => node.map((share) => 2 * share - 1));

function shapeAt([a, b]: Vector, xi: number, eta: number): number {
  if (a === 0) return ((1 - xi * xi) * (1 + b * eta)) / 2;
  if (b === 0) return ((1 + a * xi) * (1 - eta * eta)) / 2;
  return ((1 + a * xi) * (1 + b * eta) * (a * xi + b * eta - 1)) / 4;
}

/** The functions are quadratic along each axis, so central differences are their exact derivatives. */
export function serendipityTable([width, height]: Vector): CurvedTable {
  const [values, gradients, hessians]: number[][] = [[], [], []];
  for (const { place } of NINE_POINTS) {
    for (const node of NODES) {
      // A step of 1 is half the cell.
      const at = (i: number, j: number): number => shapeAt(node, place[0] + i, place[1] + j);
      values.push(at(0, 0));
      gradients.push((at(1, 0) - at(-1, 0)) / width, (at(0, 1) - at(0, -1)) / height);
      hessians.push(
        (4 * (at(1, 0) - 2 * at(0, 0) + at(-1, 0))) / width ** 2,
        (Math.SQRT2 * (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1))) / (width * height),
        (4 * (at(0, 1) - 2 * at(0, 0) + at(0, -1))) / height ** 2,
      );
    }
  }
  return {
    dimensions: 2,
    size: 8,
    weights: Float64Array.from(NINE_POINTS, ({ share }) => share * width * height),
    values: Float64Array.from(values),
    gradients: Float64Array.from(gradients),
    hessians: Float64Array.from(hessians),
  };
}

/** The grid's own nodes keep their numbers. A node in the middle of each edge follows them. */
export interface SerendipityMesh extends Connectivity {
  points: Vector[];
  edges: { from: number; middle: number; to: number }[];
}

export function serendipityMesh(grid: Grid): SerendipityMesh {
  const corners = gridConnectivity(grid);
  const { ends, ofCell } = edgesOf({ cells: corners.cellNodes, corners: 4 });
  const points = Array.from({ length: corners.nodeCount }, (_, node) => nodePosition(grid, node));
  const edges = ends.map(([from, to], edge) => ({ from, middle: corners.nodeCount + edge, to }));
  for (const { from, to } of edges) points.push(between(points[from], points[to]));
  const cellNodes = new Int32Array(2 * ofCell.length).map((_, k) => {
    const corner = 4 * (k >> 3) + (k % 4);
    return k % 8 < 4 ? corners.cellNodes[corner] : edges[ofCell[corner]].middle;
  });
  const cellStart = corners.cellStart.map((start) => 2 * start);
  return { ...corners, nodeCount: points.length, cellStart, cellNodes, points, edges };
}
