import type { Vector } from './grid.ts';

/** Triangles or quadrilaterals in the plane, which meet edge to edge. */
export interface Mesh {
  /** x and y of each point. */
  points: Float64Array;
  corners: 3 | 4;
  /** The corners of each cell, anticlockwise. */
  cells: Int32Array;
  /** For each cell, the number of its material. */
  regions: Uint8Array;
  /** Named lines, outside or between regions: the two points of each of their edges. */
  boundaries: Record<string, [number, number][]>;
}

/** A cell's edge from its corner `side` to the next. */
export interface Side {
  cell: number;
  side: number;
}

export interface Edges {
  /** The two points of each. */
  ends: [number, number][];
  /** The one or two cells of each. */
  sides: Side[][];
  /** Laid out as the mesh's `cells`. */
  ofCell: Int32Array;
  between(first: number, second: number): number | undefined;
}

export function cellCountOf({ cells, corners }: Pick<Mesh, 'cells' | 'corners'>): number {
  return cells.length / corners;
}

export function pointOf({ points }: Pick<Mesh, 'points'>, point: number): Vector {
  return [points[2 * point], points[2 * point + 1]];
}

export function outlineOf(mesh: Omit<Mesh, 'regions' | 'boundaries'>, cell: number): Vector[] {
  const { cells, corners } = mesh;
  return Array.from({ length: corners }, (_, k) => pointOf(mesh, cells[corners * cell + k]));
}

/** The mean of some points. */
export function centreOf(points: Vector[]): Vector {
  return [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

export function edgeLength(mesh: Mesh, [first, second]: [number, number]): number {
  const { points } = mesh;
  const x = points[2 * first] - points[2 * second];
  const y = points[2 * first + 1] - points[2 * second + 1];
  return Math.sqrt(x * x + y * y);
}

const knownEdges = new WeakMap<Int32Array, Edges>();

export function edgesOf({ cells, corners }: Pick<Mesh, 'cells' | 'corners'>): Edges {
  const known = knownEdges.get(cells);
  if (known) return known;
  const numbers = new Map<number, number>();
  const count = 1 + cells.reduce((most, point) => Math.max(most, point), 0);
  const key = (a: number, b: number): number => Math.min(a, b) * count + Math.max(a, b);
  const edges: Edges = {
    ends: [],
    sides: [],
    ofCell: new Int32Array(cells.length),
    between: (first, second) => numbers.get(key(first, second)),
  };
  cells.forEach((point, place) => {
    const side = place % corners;
    const next = cells[place - side + ((side + 1) % corners)];
    const edge = edges.between(point, next) ?? edges.ends.push([point, next]) - 1;
    numbers.set(key(point, next), edge);
    (edges.sides[edge] ??= []).push({ cell: (place - side) / corners, side });
    edges.ofCell[place] = edge;
  });
  knownEdges.set(cells, edges);
  return edges;
}

/** The cells' sides along some named lines. Between regions, those of the lower number. */
export function sidesAlong(mesh: Mesh, ...names: string[]): Side[] {
  const edges = edgesOf(mesh);
  return names
    .flatMap((name) => mesh.boundaries[name] ?? [])
    .map(([first, second]) =>
      edges.sides[edges.between(first, second) ?? -1].reduce((own, other) =>
        mesh.regions[other.cell] < mesh.regions[own.cell] ? other : own,
      ),
    );
}

/** All cells, or those of one region. */
export function cellsIn({ regions }: Mesh, region?: number): number[] {
  return Array.from(regions.keys()).filter((cell) => (region ?? regions[cell]) === regions[cell]);
}

/** Leaves out the points that no cell has. */
export function compacted(mesh: Mesh): Mesh {
  const used = [...new Set(mesh.cells)].sort((a, b) => a - b);
  const numbers = new Int32Array(mesh.points.length / 2);
  used.forEach((point, number) => (numbers[point] = number));
  const boundaries: Mesh['boundaries'] = {};
  for (const [name, edges] of Object.entries(mesh.boundaries))
    boundaries[name] = edges.map(([first, second]) => [numbers[first], numbers[second]]);
  return {
    ...mesh,
    points: Float64Array.from(used.flatMap((point) => pointOf(mesh, point))),
    cells: mesh.cells.map((point) => numbers[point]),
    boundaries,
  };
}

/** The first cell that holds a point, within rounding. */
export function cellAt({ points, cells, corners }: Mesh, [x, y]: Vector): number | undefined {
  for (let first = 0; first < cells.length; first += corners) {
    let inside = true;
    for (let k = 0; inside && k < corners; k++) {
      const [a, b] = [2 * cells[first + k], 2 * cells[first + ((k + 1) % corners)]];
      const [dx, dy] = [points[b] - points[a], points[b + 1] - points[a + 1]];
      inside = dx * (y - points[a + 1]) - dy * (x - points[a]) >= -1e-9 * (dx * dx + dy * dy);
    }
    if (inside) return first / corners;
  }
  return undefined;
}
