// The isoparametric n-gon: Wachspress's functions on the regular polygon, mapped to the cell by themselves.
import type { Vector } from '../../mesh/grid.ts';
import { inner, onCircle, plus, times } from '../../mesh/vectors.ts';
import { isoparametric, type CellTable, type ReferencePoint } from './cell-table.ts';

/** Places in the regular polygon, whose corners lie on the unit circle, with their weights. */
export type PolygonRule = (corners: number) => [place: Vector, weight: number][];

const cornerOf = (k: number, corners: number): Vector =>
  onCircle([0, 0], 1, (2 * Math.PI * k) / corners);

/** Three points in each triangle between the centre and a side. */
const BY_TRIANGLES: PolygonRule = (corners) =>
  Array.from({ length: 3 * corners }, (_, point) => {
    const [side, which] = [Math.floor(point / 3), point % 3];
    const [first, second] = [1, 2].map((k) => (which === k ? 2 / 3 : 1 / 6));
    return [
      plus(times(cornerOf(side, corners), first), cornerOf(side + 1, corners), second),
      Math.sin((2 * Math.PI) / corners) / 6,
    ];
  });

export const AT_CENTRE: PolygonRule = () => [[[0, 0], 1]];

/** Nᵢ ∝ 1 / (hᵢ₋₁ hᵢ), with h the distances to the two sides at corner i; ∇Nᵢ = Nᵢ (sᵢ − Σ Nⱼ sⱼ) with s = Σ n / h. */
function wachspress(corners: number, [place, weight]: [Vector, number]): ReferencePoint {
  const normals = Array.from({ length: corners }, (_, side) => cornerOf(side + 0.5, corners));
  const heights = normals.map((normal) => Math.cos(Math.PI / corners) - inner(normal, place));
  const before = (k: number): number => (k + corners - 1) % corners;
  const raw = heights.map((height, k) => 1 / (height * heights[before(k)]));
  const values = times(raw, 1 / raw.reduce((sum, value) => sum + value));
  const pulls = normals.map((normal, k) =>
    plus(times(normal, 1 / heights[k]), normals[before(k)], 1 / heights[before(k)]),
  );
  const mean = pulls.reduce((sum, pull, k) => plus(sum, pull, values[k]), [0, 0]);
  const gradient = pulls.map((pull, k) => times(plus(pull, mean, -1), values[k]));
  return { weight, value: values, gradient };
}

/** A function from a cell's corners to its table. */
export function polygonTabulator(rule = BY_TRIANGLES): (outline: Vector[]) => CellTable {
  const known: ReferencePoint[][] = [];
  return (outline) => {
    const size = outline.length;
    const points = (known[size] ??= rule(size).map((point) => wachspress(size, point)));
    return isoparametric(points, outline);
  };
}
