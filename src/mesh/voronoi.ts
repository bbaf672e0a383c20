// Centroidal Voronoi meshes of a shape, after Talischi, Paulino, Pereira and Menezes.
import Delaunator from 'delaunator';
import { seeded } from '../core/random.ts';
import { addFeet, signedDistance, type Shape } from './distance.ts';
import type { Vector } from './grid.ts';
import { collapseShortEdges, momentsOf, type PolygonMesh } from './polygon-mesh.ts';
import { distance, inner, minus, unit } from './vectors.ts';

/** Seeds within this many cells of a curve are mirrored in it. */
const REACH = 1.5;

/** Lloyd's iteration ends at this error. */
const TOLERANCE = 5e-6;

/** Random points of the shape, and its area as their share of all that were tried gives it. */
function scatter(
  shape: Shape,
  [width, height]: Vector,
  count: number,
  seed: number,
): [Vector[], number] {
  const random = seeded(seed);
  const seeds: Vector[] = [];
  let tries = 0;
  while (seeds.length < count && tries++ < 1000 * (seeds.length + 20)) {
    const [x, y] = [width * random(), height * random()];
    if (signedDistance(shape, x, y) < 0) seeds.push([x, y]);
  }
  return [seeds, (width * height * seeds.length) / tries];
}

/** A seed and its image meet along the boundary. An image counts only if it falls clear of the shape. */
function imagesOf(shape: Shape, seeds: Vector[], reach: number): Vector[] {
  return seeds.flatMap((seed) => {
    const feet: Vector[] = [];
    addFeet(shape, seed[0], seed[1], reach, feet);
    const images: Vector[] = [];
    for (const foot of feet.sort((a, b) => distance(a, seed) - distance(b, seed))) {
      const image = [2 * foot[0] - seed[0], 2 * foot[1] - seed[1]];
      const away = unit(minus(image, seed));
      // The short sides of a drawn curve would each give nearly the same image.
      if (images.some((other) => inner(unit(minus(other, seed)), away) > 0.98)) continue;
      if (signedDistance(shape, image[0], image[1]) > 0.9 * distance(foot, seed))
        images.push(image);
    }
    return images;
  });
}

/** The seeds' cells. Their corners are the circumcentres of Delaunay's triangles. */
function diagram(seeds: Vector[], images: Vector[], [width, height]: Vector): PolygonMesh {
  const far = 10 * (width + height);
  const sites = [...seeds, ...images, [-far, -far], [far, -far], [far, far], [-far, far]];
  const { triangles, halfedges } = Delaunator.from(sites as [number, number][]);
  const points = Array.from({ length: triangles.length / 3 }, (_, triangle) => {
    const a = sites[triangles[3 * triangle]];
    const [bx, by] = minus(sites[triangles[3 * triangle + 1]], a);
    const [cx, cy] = minus(sites[triangles[3 * triangle + 2]], a);
    const [b, c, twice] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
    return [a[0] + (cy * b - by * c) / twice, a[1] + (bx * c - cx * b) / twice];
  });
  const leaving = new Int32Array(sites.length).fill(-1);
  triangles.forEach((site, edge) => (leaving[site] = edge));
  const cells = seeds.map((_, site) => {
    const corners = [];
    for (let edge = leaving[site]; edge >= 0;) {
      corners.push(Math.floor(edge / 3));
      const twin = halfedges[edge];
      edge = twin + (twin % 3 === 2 ? -2 : 1);
      if (edge === leaving[site]) break;
    }
    return corners;
  });
  return { points, cells };
}

/** A corner that has strayed beyond the shape goes back to the nearest point of its boundary. */
function drawnIn(shape: Shape, point: Vector, slack: number): Vector {
  const [x, y] = point;
  if (signedDistance(shape, x, y) <= slack) return point;
  const feet: Vector[] = [];
  addFeet(shape, x, y, Infinity, feet);
  const cost = (foot: Vector): number =>
    distance(foot, point) + 10 * Math.abs(signedDistance(shape, foot[0], foot[1]));
  return feet.reduce((best, foot) => (cost(foot) < cost(best) ? foot : best));
}

/** Lloyd's iteration moves each seed to its cell's centroid. Nothing, if the shape has no room. */
export function voronoiMesh(
  shape: Shape,
  size: Vector,
  count: number,
  steps: number,
  seed: number,
): PolygonMesh | undefined {
  const [seeds, area] = scatter(shape, size, count, seed);
  if (seeds.length < count) return undefined;
  const spacing = Math.sqrt(area / count);
  const draw = (reach: number): PolygonMesh =>
    diagram(seeds, imagesOf(shape, seeds, reach * spacing), size);

  for (let step = 0, error = Infinity; step < steps && error > TOLERANCE; step++) {
    const { points, cells } = draw(REACH);
    let sum = 0;
    cells.forEach((corners, cell) => {
      const { area: own, centroid } = momentsOf(corners.map((corner) => points[corner]));
      sum += (own * distance(centroid, seeds[cell])) ** 2;
      if (signedDistance(shape, centroid[0], centroid[1]) < 0) seeds[cell] = centroid;
    });
    error = (count * Math.sqrt(sum)) / area ** 1.5;
  }
  const { points, cells } = collapseShortEdges(draw(steps < 10 ? 3 * REACH : REACH));
  return { points: points.map((point) => drawnIn(shape, point, 0.3 * spacing)), cells };
}
