import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { cached } from '../core/memo.ts';
import type { Vector } from './grid.ts';
import { centreOf, compacted, edgesOf, outlineOf, pointOf, type Mesh } from './mesh.ts';
import { polygonContains } from './regions.ts';
import { between, distance, distanceToSegment } from './vectors.ts';

/** A polygon of one material. Patches meet along whole sides, or one lies inside an earlier one. */
export interface Patch {
  corners: Vector[];
  /** The name of the side from each corner to the next, or one name for all. */
  sides: string | string[];
  hole?: boolean;
}

/** Inner points keep this share of the cell size away from every side. */
const CLEARANCE = 0.55;
const SMOOTHING_ROUNDS = 3;

/** The size of cells that is wanted at a point. */
type Sizing = (point: Vector) => number;

/** An edge or a square is halved while it is this many times too large. */
const TOO_LARGE = 1.37;

/** The points after `from` that halving leaves, up to `to`. */
function halved(from: Vector, to: Vector, sizeAt?: Sizing): Vector[] {
  const middle = between(from, to);
  return sizeAt && distance(from, to) > TOO_LARGE * sizeAt(middle)
    ? [...halved(from, middle, sizeAt), ...halved(middle, to, sizeAt)]
    : [to];
}

/** The points and the named edges of all sides, each once. */
function divideSides(
  patches: Patch[],
  size: number,
  sizeAt?: Sizing,
): [Vector[], Mesh['boundaries']] {
  const points: Vector[] = [];
  const numbers = new Map<string, number>();
  const boundaries: Mesh['boundaries'] = {};
  const seen = new Set<string>();
  const numberOf = (point: Vector): number =>
    cached(numbers, point.join(), () => points.push(point) - 1);
  for (const { corners, sides } of patches) {
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % corners.length];
      if (seen.has([to, from].join()) || seen.has([from, to].join())) return;
      seen.add([from, to].join());
      const count = Math.ceil(distance(from, to) / size - 1e-9);
      const at = (step: number): Vector => (step < count ? between(from, to, step / count) : to);
      const edges = (boundaries[typeof sides === 'string' ? sides : sides[k]] ??= []);
      for (let step = 0, last = numberOf(from); step < count; step++)
        for (const next of halved(at(step), at(step + 1), sizeAt).map(numberOf)) {
          edges.push([last, next]);
          last = next;
        }
    });
  }
  return [points, boundaries];
}

function spansOf(points: Vector[]): number[][] {
  return [0, 1].map((axis) =>
    [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis]))),
  );
}

/** The middles of squares over some points' extent, each quartered until it is small enough. */
function quadtree(points: Vector[], size: number, sizeAt: Sizing): Vector[] {
  const [[left, right], [bottom, top]] = spansOf(points);
  const places: Vector[] = [];
  function fill(x: number, y: number, side: number): void {
    if (side <= TOO_LARGE * sizeAt([x, y])) return void places.push([x, y]);
    for (const up of [-side / 4, side / 4])
      for (const along of [-side / 4, side / 4]) fill(x + along, y + up, side / 2);
  }
  for (let y = bottom + size / 2; y < top + size / 2; y += size)
    for (let x = left + size / 2; x < right + size / 2; x += size) fill(x, y, size);
  return places;
}

/** The corners of equilateral triangles over some points' extent. */
function lattice(points: Vector[], size: number): Vector[] {
  const [[left, right], [bottom, top]] = spansOf(points);
  const rows = Math.max(1, Math.round((top - bottom) / (size * Math.sqrt(0.75))));
  const places = [];
  for (let row = 1; row < rows; row++) {
    for (let x = left + (size * (row % 2)) / 2; x < right; x += size)
      places.push([x, bottom + ((top - bottom) * row) / rows]);
  }
  return places;
}

/** Moves each inner point to the middle of its neighbours. */
function smooth(mesh: Mesh, firstInner: number): void {
  const neighbours: Vector[][] = [];
  for (const [first, second] of edgesOf(mesh).ends) {
    (neighbours[first] ??= []).push(pointOf(mesh, second));
    (neighbours[second] ??= []).push(pointOf(mesh, first));
  }
  neighbours.forEach((around, point) => {
    if (point >= firstInner) mesh.points.set(centreOf(around), 2 * point);
  });
}

/**
 * A constrained Delaunay mesh of cells about `size` wide, or less where `sizeAt` asks for that. A
 * cell's region is the number of its patch.
 */
export function triangulate(patches: Patch[], size: number, sizeAt?: Sizing): Mesh {
  function regionAt(point: Vector): number {
    const region = patches.findLastIndex(({ corners }) => polygonContains(corners, point, 0));
    return patches[region]?.hole ? -1 : region;
  }
  function isClear(point: Vector): boolean {
    const least = CLEARANCE * (sizeAt?.(point) ?? size);
    return patches.every(({ corners }) =>
      corners.every(
        (from, k) => distanceToSegment(point, from, corners[(k + 1) % corners.length]) > least,
      ),
    );
  }
  const [rim, boundaries] = divideSides(patches, size, sizeAt);
  const spread = sizeAt ? quadtree(rim, size, sizeAt) : lattice(rim, size);
  const inner = spread.filter((point) => regionAt(point) >= 0 && isClear(point));
  // Points in a line on the hull would give flat triangles, so the hull is a frame far outside.
  const reach = 4 * Math.max(...rim.flat().map(Math.abs));
  const frame = [-reach, -reach, reach, -reach, reach, reach, -reach, reach];
  const points = Float64Array.from([...rim.flat(), ...inner.flat(), ...frame]);

  function connect(): Mesh {
    const delaunay = new Delaunator(points);
    new Constrainautor(delaunay).constrainAll(Object.values(boundaries).flat());
    // Delaunator's triangles run clockwise when y points up.
    const all = {
      points,
      corners: 3,
      cells: Int32Array.from(delaunay.triangles).reverse(),
    } as const;
    const regions = Array.from({ length: all.cells.length / 3 }, (_, cell) =>
      regionAt(centreOf(outlineOf(all, cell))),
    );
    return {
      ...all,
      cells: all.cells.filter((_, k) => regions[Math.floor(k / 3)] >= 0),
      regions: Uint8Array.from(regions.filter((region) => region >= 0)),
      boundaries,
    };
  }
  const rough = connect();
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) smooth(rough, rim.length);
  return compacted(connect());
}
