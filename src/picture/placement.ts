// Where on the picture a region's symbol goes.
import type { Grid, Vector } from '../mesh/grid.ts';
import { boundsOf, type Region } from '../mesh/regions.ts';
import { between, distance, onCircle, perpendicular, plus } from '../mesh/vectors.ts';
import type { Palette } from './palette.ts';

/** What drawing a symbol takes. */
export interface Easel {
  domain: Grid;
  palette: Palette;
  /** From the domain to the picture. */
  place(point: Vector): Vector;
  /** A direction as it is seen in the picture: of length 1 across the view, and 0 along it. */
  seen(direction: Vector): Vector;
  /** The size of symbols: 1 on a desktop screen. */
  zoom: number;
}

export interface Placement {
  centre: Vector;
  /** Of a flat box. */
  ends?: [Vector, Vector];
  /** Of a region with an area. */
  border?: Vector[];
}

export function placementOf(region: Region, size: Vector): Placement {
  const [lower, upper] = boundsOf(region, size);
  const centre = between(lower, upper);
  const { circle, polygon } = region;
  if (polygon) return { centre, border: polygon };
  if (circle) {
    const corner = (k: number): Vector => onCircle(centre, circle.radius, (Math.PI * k) / 24);
    return { centre, border: Array.from({ length: 48 }, (_, k) => corner(k)) };
  }
  const flat = [0, 1].filter((axis) => lower[axis] === upper[axis]).length;
  if (flat === 2) return { centre };
  if (flat === 1) return { centre, ends: [lower, upper] };
  return { centre, border: [lower, [upper[0], lower[1]], upper, [lower[0], upper[1]]] };
}

/** A region's centre, in the picture. */
export function anchorOf({ domain, place }: Easel, region: Region): Vector {
  return place(between(...boundsOf(region, domain.size)));
}

/** Along an axis, the direction in the picture towards the domain's nearer edge. */
export function outwards({ size }: Grid, point: Vector, axis: number): Vector {
  const sign = point[axis] <= size[axis] / 2 ? -1 : 1;
  return axis === 0 ? [sign, 0] : [0, -sign];
}

/** Places in a symbol's own axes: so many pixels along `out` from its anchor, and so many aside. */
export function symbolAxes(
  anchor: Vector,
  out: Vector,
  zoom: number,
  aside = perpendicular(out),
): (along: number, across: number) => Vector {
  return (along, across) => plus(plus(anchor, out, along * zoom), aside, across * zoom);
}

/** The axis across which an edge of the domain is nearest; y in a tie. */
export function nearestEdgeAxis({ size }: Grid, [x, y]: Vector): number {
  return Math.min(x, size[0] - x) < Math.min(y, size[1] - y) ? 0 : 1;
}

/** Points of the picture along a line of the domain, about `spacing` pixels apart. */
export function pointsAlong(
  easel: Easel,
  [from, to]: [Vector, Vector],
  spacing: number,
  inset = 0,
): Vector[] {
  const length = distance(easel.place(from), easel.place(to));
  const gaps = Math.max(1, Math.min(200, Math.round(length / (spacing * easel.zoom))));
  const margin = Math.min(0.5, (inset * easel.zoom) / length) || 0;
  return Array.from({ length: gaps + 1 }, (_, k) =>
    easel.place(between(from, to, margin + ((1 - 2 * margin) * k) / gaps)),
  );
}
