// Meshes made from the lines of a grid.
import type { Vector } from './grid.ts';
import { centreOf, compacted, edgesOf, pointOf, type Mesh } from './mesh.ts';

export interface QuadPlan {
  /** The grid's lines across each axis, ascending and spaced at will. */
  x: number[];
  y: number[];
  /** The region of the cell with this centre. A cell with none is left out. */
  region?(centre: Vector): number | undefined;
  /** The name of the edge with this middle, outside or between two regions. */
  boundary?(middle: Vector): string;
  /** Moves the points, after the two above have seen them. It must not turn cells over. */
  map?(point: Vector): Vector;
}

/** The lines of so many cells, whose last is `ratio` times as wide as the first. */
export function spaced(from: number, to: number, count: number, ratio = 1): number[] {
  const growth = count > 1 ? ratio ** (1 / (count - 1)) : 1;
  const share = (k: number): number =>
    growth === 1 ? k / count : (growth ** k - 1) / (growth ** count - 1);
  return Array.from({ length: count + 1 }, (_, k) =>
    k < count ? from + (to - from) * share(k) : to,
  );
}

/** Runs of lines, each starting where the last one ends, as one. */
export function joined(...runs: number[][]): number[] {
  return runs.flatMap((run, index) => run.slice(Math.min(index, 1)));
}

/** Cells are numbered from the lower left, x fastest. */
export function quadMesh({ x, y, region, boundary, map }: QuadPlan): Mesh {
  const cells = [];
  const regions = [];
  for (let j = 0; j + 1 < y.length; j++) {
    for (let i = 0; i + 1 < x.length; i++) {
      const number = region ? region([(x[i] + x[i + 1]) / 2, (y[j] + y[j + 1]) / 2]) : 0;
      if (number === undefined) continue;
      const first = j * x.length + i;
      cells.push(first, first + 1, first + x.length + 1, first + x.length);
      regions.push(number);
    }
  }
  const mesh = compacted({
    points: Float64Array.from(y.flatMap((up) => x.flatMap((across) => [across, up]))),
    corners: 4,
    cells: Int32Array.from(cells),
    regions: Uint8Array.from(regions),
    boundaries: {},
  });

  const { ends, sides } = edgesOf(mesh);
  ends.forEach((edge, number) => {
    const [own, other] = sides[number].map(({ cell }) => mesh.regions[cell]);
    if (own === other) return;
    const name = boundary?.(centreOf(edge.map((point) => pointOf(mesh, point)))) ?? 'wall';
    (mesh.boundaries[name] ??= []).push(edge);
  });
  for (let point = 0; map && 2 * point < mesh.points.length; point++)
    mesh.points.set(map(pointOf(mesh, point)), 2 * point);
  return mesh;
}

/** Each quadrilateral as two triangles. */
export function splitQuads(mesh: Mesh): Mesh {
  const order = [0, 1, 2, 0, 2, 3];
  return {
    ...mesh,
    corners: 3,
    cells: new Int32Array(1.5 * mesh.cells.length).map(
      (_, k) => mesh.cells[4 * Math.floor(k / 6) + order[k % 6]],
    ),
    regions: new Uint8Array(2 * mesh.regions.length).map((_, cell) => mesh.regions[cell >> 1]),
  };
}
