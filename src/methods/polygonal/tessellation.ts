// From a problem's shape to its polygons, and from those to the domain's grid.
import { InputError } from '../../core/errors.ts';
import { sumOf } from '../../core/numbers.ts';
import type { CellTable } from '../../fem/elements/cell-table.ts';
import { polygonTabulator } from '../../fem/elements/polygon-element.ts';
import { figureOf, outlinesOf } from '../../geometry/contour.ts';
import { connect, type Connectivity } from '../../linalg/connectivity.ts';
import type { Shape } from '../../mesh/distance.ts';
import { cellCount, cellShape, cornersOf, type Grid, type Vector } from '../../mesh/grid.ts';
import { momentsOf, type PolygonMesh } from '../../mesh/polygon-mesh.ts';
import { boundsOf, selectCells, type Region } from '../../mesh/regions.ts';
import { voronoiMesh } from '../../mesh/voronoi.ts';
import type { PolygonalProblem } from './schema.ts';

export interface Tessellation extends PolygonMesh {
  outlines: Vector[][];
  centres: Vector[];
  areas: Float64Array;
  area: number;
  tables: CellTable[];
  connectivity: Connectivity;
  /** The polygon at the centre of each cell of the grid, or −1. */
  owners: Int32Array;
}

function boxShape([left, bottom]: Vector, [right, top]: Vector): Shape {
  const corners = cornersOf(2).map(([x, y]) => [x ? right : left, y ? top : bottom]);
  return {
    intersection: corners.map((corner, k) => ({ halfPlane: [corner, corners[(k + 1) % 4]] })),
  };
}

/** Paint and formulas are traced on the domain's grid. Nothing for a region with no area. */
function shapeOfRegion(domain: Grid, at: Region): Shape | undefined {
  if (at.circle ?? at.polygon) return { circle: at.circle, polygon: at.polygon };
  if (at.point ?? at.box) {
    const [lower, upper] = boundsOf(at, domain.size);
    if (lower.some((value, axis) => value >= upper[axis])) return undefined;
    // A side on the domain's edge moves far out, or it would count as a boundary there.
    const { size } = domain;
    return boxShape(
      lower.map((value, axis) => (value <= 0 ? -size[axis] : value)),
      upper.map((value, axis) => (value >= size[axis] ? 2 * size[axis] : value)),
    );
  }
  const data = new Float64Array(cellCount(domain));
  for (const cell of selectCells(domain, at)) data[cell] = 1;
  // From the largest loop to the smallest, each adds a piece or takes a hole out.
  const loops = outlinesOf(figureOf({ shape: cellShape(domain), data }, domain.size, 0.5))
    .map((polygon) => ({ polygon, area: momentsOf(polygon).area }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  return loops.reduce<Shape | undefined>(
    (whole, { polygon, area }) =>
      whole ? { [area > 0 ? 'union' : 'difference']: [whole, { polygon }] } : { polygon },
    undefined,
  );
}

/** Passive void is cut out of the shape, and a later region puts back what it covers. */
function shapeOf({ domain, shape, keep }: PolygonalProblem): Shape {
  let cut: Shape | undefined;
  for (const { at, as } of keep) {
    const part = (cut ?? as === 'void') ? shapeOfRegion(domain, at) : undefined;
    if (part) cut = cut ? { [as === 'void' ? 'union' : 'difference']: [cut, part] } : part;
  }
  const box = boxShape([0, 0], domain.size);
  const whole = shape ? { intersection: [shape, box] } : box;
  return cut ? { difference: [whole, cut] } : whole;
}

function tessellate(
  { domain, mesh: { count, lloydSteps, seed } }: PolygonalProblem,
  shape: Shape,
): Tessellation {
  const mesh = voronoiMesh(shape, domain.size, count, lloydSteps, seed);
  if (!mesh)
    throw new InputError(
      'The shape is empty within the domain. Move it, enlarge it or keep less void.',
      ['shape'],
    );
  const outlines = mesh.cells.map((corners) => corners.map((corner) => mesh.points[corner]));
  const moments = outlines.map(momentsOf);
  if (!moments.every(({ area }) => area > 0))
    throw new InputError(
      'The shape has details that are finer than its polygons. Add polygons, or smooth it.',
      ['mesh', 'count'],
    );
  const centres = moments.map(({ centroid }) => centroid);
  const axes = [0, 1].map((axis) => Float64Array.from(centres, (centre) => centre[axis]));
  const areas = Float64Array.from(moments, ({ area }) => area);
  const owners = new Int32Array(cellCount(domain)).fill(-1);
  outlines.forEach((polygon, cell) =>
    selectCells(domain, { polygon }).forEach((place) => (owners[place] = cell)),
  );
  return {
    ...mesh,
    outlines,
    centres,
    areas,
    area: sumOf(areas),
    tables: outlines.map(polygonTabulator()),
    connectivity: connect(mesh.points.length, mesh.cells, axes),
    owners,
  };
}

let latest: { key: string; mesh: Tessellation } | undefined;

/** The latest is kept, so that a dragged load does not wait for a new mesh. */
export function tessellationOf(problem: PolygonalProblem): Tessellation {
  const shape = shapeOf(problem);
  const key = JSON.stringify([shape, problem.domain.cells, problem.mesh]);
  if (latest?.key !== key) latest = { key, mesh: tessellate(problem, shape) };
  return latest.mesh;
}
