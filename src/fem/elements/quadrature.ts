// Where integrals are taken: over cells, along their sides, or at single points.
import { NumericalError } from '../../core/errors.ts';
import type { Vector } from '../../mesh/grid.ts';
import { cellAt, cellsIn, sidesAlong, type Mesh } from '../../mesh/mesh.ts';
import { between, minus } from '../../mesh/vectors.ts';
import { CellMap } from './cell-map.ts';
import { ELEMENTS } from './elements.ts';
import { gaussRule } from './spline-axis.ts';

/** Weighted points in patches. Each patch lies in one cell, and has that cell's shape functions. */
export interface Quadrature {
  cells: Int32Array;
  /** The first point of each patch, and then the total. */
  pointStart: Int32Array;
  /** Each point's ξ and η. Points that lie alike in their cells share one array. */
  places: Vector[];
  /** For each point: x, y, its weight, and on a side the outward normal. */
  geometry: Float64Array;
}

export const GEOMETRY_LENGTH = 5;

type Rule = { place: Vector; weight: number }[];

/** Like the two rules below, it is exact to the fifth degree. */
const LINE = gaussRule(3);

const RULES: Record<3 | 4, Rule> = {
  // Radon's seven points.
  3: [
    { place: [1 / 3, 1 / 3], weight: 9 / 80 },
    ...[-Math.sqrt(15), Math.sqrt(15)].flatMap((root) => {
      const [a, weight] = [(6 + root) / 21, (155 + root) / 2400];
      return [
        [a, a],
        [1 - 2 * a, a],
        [a, 1 - 2 * a],
      ].map((place) => ({ place, weight }));
    }),
  ],
  4: LINE.flatMap(([y, up]) => LINE.map(([x, along]) => ({ place: [x, y], weight: along * up }))),
};

/** `measure` gives the factor on a point's weight, and its normal. */
function quadrature(
  mesh: Mesh,
  cells: number[],
  ruleOf: (patch: number) => Rule,
  measure: (map: CellMap, patch: number) => number[] = (map) => [map.determinant],
): Quadrature {
  const map = new CellMap(mesh);
  const pointStart = new Int32Array(cells.length + 1);
  cells.forEach((_, patch) => (pointStart[patch + 1] = pointStart[patch] + ruleOf(patch).length));
  const places: Vector[] = [];
  const geometry = new Float64Array(GEOMETRY_LENGTH * pointStart[cells.length]);
  cells.forEach((cell, patch) => {
    for (const { place, weight } of ruleOf(patch)) {
      const { x, y } = map.moveTo(cell, place[0], place[1]);
      const [factor, normalX = 0, normalY = 0] = measure(map, patch);
      geometry.set([x, y, weight * factor, normalX, normalY], GEOMETRY_LENGTH * places.length);
      places.push(place);
    }
  });
  return { cells: Int32Array.from(cells), pointStart, places, geometry };
}

export function overCells(mesh: Mesh, cells = cellsIn(mesh)): Quadrature {
  return quadrature(mesh, cells, () => RULES[mesh.corners]);
}

/** Each cell's corners, in its own order and with no weight. */
export function atCorners(mesh: Mesh): Quadrature {
  const rule = ELEMENTS[mesh.corners][1].nodes.map((place) => ({ place, weight: 0 }));
  return quadrature(mesh, cellsIn(mesh), () => rule);
}

/** Along some named lines. */
export function alongSides(mesh: Mesh, ...names: string[]): Quadrature {
  const sides = sidesAlong(mesh, ...names);
  const corners = ELEMENTS[mesh.corners][1].nodes;
  const ends = corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);
  const rules = ends.map(([from, to]) =>
    LINE.map(([share, weight]) => ({ place: between(from, to, share), weight })),
  );
  return quadrature(
    mesh,
    sides.map(({ cell }) => cell),
    (patch) => rules[sides[patch].side],
    (map, patch) => {
      const [from, to] = ends[sides[patch].side];
      const [xi, eta] = minus(to, from);
      const [x, y] = [map.xXi * xi + map.xEta * eta, map.yXi * xi + map.yEta * eta];
      const length = Math.sqrt(x * x + y * y);
      return [length, y / length, -x / length];
    },
  );
}

/** A patch for each point, with the weight 1. Their cells are looked for, unless they are given. */
export function atPoints(mesh: Mesh, points: Vector[], cells?: number[]): Quadrature {
  const map = new CellMap(mesh);
  const homes = points.map((point, k) => {
    const cell = cells?.[k] ?? cellAt(mesh, point);
    if (cell !== undefined) return cell;
    throw new NumericalError(`The point (${point.join(', ')}) lies outside the mesh.`);
  });
  const rules = points.map((point, k) => [{ place: map.inverse(homes[k], point), weight: 1 }]);
  return quadrature(
    mesh,
    homes,
    (patch) => rules[patch],
    () => [1],
  );
}
