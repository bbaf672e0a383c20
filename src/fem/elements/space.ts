import { memoized } from '../../core/memo.ts';
import type { Vector } from '../../mesh/grid.ts';
import {
  cellCountOf,
  cellsIn,
  edgesOf,
  sidesAlong,
  type Mesh,
  type Side,
} from '../../mesh/mesh.ts';
import { CellMap } from './cell-map.ts';
import { ELEMENTS, type Degree, type Element } from './elements.ts';
import type { Quadrature } from './quadrature.ts';

/** A space's shape functions at the points of a quadrature. */
export interface Table {
  /** Where each patch begins. */
  start: Int32Array;
  /** Point after point, and for each of the cell's nodes: N, ∂N/∂x and ∂N/∂y. */
  shapes: Float64Array;
}

/** All that the assembler knows of an element, so that a new kind only has to tabulate. */
export interface Space {
  mesh: Mesh;
  element: Element;
  nodeCount: number;
  /** x and y of each node. */
  points: Float64Array;
  /** Cell e has the nodes from `cellNodes[cellStart[e]]` on: none, if it lies outside the space. */
  cellStart: Int32Array;
  cellNodes: Int32Array;
  nodesAlong(sides: Side[]): number[];
  tabulate(quadrature: Quadrature): Table;
}

function tabulate(space: Space, quadrature: Quadrature): Table {
  const { cells, pointStart, places } = quadrature;
  const { cellStart, element } = space;
  const start = new Int32Array(cells.length + 1);
  cells.forEach((cell, patch) => {
    const points = pointStart[patch + 1] - pointStart[patch];
    start[patch + 1] = start[patch] + 3 * points * (cellStart[cell + 1] - cellStart[cell]);
  });
  const shapes = new Float64Array(start[cells.length]);
  const shapesAt = memoized(([xi, eta]: Vector) =>
    Float64Array.from(element.shapes(xi, eta).flat()),
  );
  const map = new CellMap(space.mesh);
  for (let patch = 0; patch < cells.length; patch++) {
    for (let point = pointStart[patch], at = start[patch]; at < start[patch + 1]; point++) {
      const place = places[point];
      const reference = shapesAt(place);
      const { xXi, xEta, yXi, yEta, determinant } = map.moveTo(cells[patch], place[0], place[1]);
      for (let k = 0; k < reference.length; k += 3) {
        shapes[at++] = reference[k];
        shapes[at++] = (yEta * reference[k + 1] - yXi * reference[k + 2]) / determinant;
        shapes[at++] = (xXi * reference[k + 2] - xEta * reference[k + 1]) / determinant;
      }
    }
  }
  return { start, shapes };
}

/** Continuous polynomials of degree 1 or 2, or a constant in each cell; on some cells, or on all. */
export function lagrange(mesh: Mesh, degree: Degree, cells = cellsIn(mesh)): Space {
  const { corners } = mesh;
  const element = ELEMENTS[corners][degree];
  const edges = edgesOf(mesh);
  const [pointCount, edgeCount] = [mesh.points.length / 2, edges.ends.length];
  /** A node belongs to a point, an edge or a cell, which are numbered in that order. */
  function ownerOf(cell: number, k: number): number {
    if (degree === 0 || k >= 2 * corners) return pointCount + edgeCount + cell;
    if (k < corners) return mesh.cells[corners * cell + k];
    return pointCount + edges.ofCell[corners * cell + k - corners];
  }

  const numbers = new Int32Array(pointCount + edgeCount + cellCountOf(mesh)).fill(-1);
  const cellStart = new Int32Array(cellCountOf(mesh) + 1);
  const cellNodes: number[] = [];
  const points: number[] = [];
  const map = new CellMap(mesh);
  for (const cell of cells) {
    element.nodes.forEach(([xi, eta], k) => {
      const owner = ownerOf(cell, k);
      if (numbers[owner] < 0) {
        numbers[owner] = points.length / 2;
        points.push(map.moveTo(cell, xi, eta).x, map.y);
      }
      cellNodes.push(numbers[owner]);
    });
    cellStart[cell + 1] = element.nodes.length;
  }
  for (let cell = 1; cell < cellStart.length; cell++) cellStart[cell] += cellStart[cell - 1];

  const space: Space = {
    mesh,
    element,
    nodeCount: points.length / 2,
    points: Float64Array.from(points),
    cellStart,
    cellNodes: Int32Array.from(cellNodes),
    nodesAlong(sides) {
      const nodes = sides.flatMap(({ cell, side }) =>
        [side, (side + 1) % corners, corners + side]
          .slice(0, degree && degree + 1)
          .map((k) => numbers[ownerOf(cell, k)]),
      );
      return [...new Set(nodes)].filter((node) => node >= 0);
    },
    tabulate: memoized((quadrature: Quadrature) => tabulate(space, quadrature)),
  };
  return space;
}

/** A space's nodes on some named lines. */
export function nodesOn(space: Space, ...names: string[]): number[] {
  return space.nodesAlong(sidesAlong(space.mesh, ...names));
}

/** Quadratic velocity with linear pressure: P2-P1 on triangles, Q2-Q1 on quadrilaterals. */
export function taylorHood(mesh: Mesh, cells?: number[]): Record<'u' | 'v' | 'p', Space> {
  const velocity = lagrange(mesh, 2, cells);
  return { u: velocity, v: velocity, p: lagrange(mesh, 1, cells) };
}
