import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { perpendicular, plus } from '../mesh/vectors.ts';
import { disc, outline, polyline, ring, stroke, wedge } from './marks.ts';
import type { Mark } from './picture.ts';
import { nearestEdgeAxis, outwards, placementOf, pointsAlong, type Easel } from './placement.ts';

function hatch({ zoom, palette }: Easel, points: Vector[], out: Vector): Mark[] {
  const slant = plus(out, perpendicular(out));
  return points.map((point) =>
    stroke(point, plus(point, slant, 7 * zoom), 1.5 * zoom, palette.support),
  );
}

/** A triangle on hatched ground is a pin; with a gap under it, a roller. */
function pointSupport(easel: Easel, at: Vector, out: Vector, pinned: boolean): Mark[] {
  const { zoom, palette } = easel;
  const base = plus(at, out, (pinned ? 22 : 29) * zoom);
  const along = (offset: number): Vector => plus(base, perpendicular(out), offset * zoom);
  return [
    wedge(at, out, 21 * zoom, 14 * zoom, palette.support),
    stroke(along(-20), along(20), 2 * zoom, palette.support),
    ...(pinned ? hatch(easel, [-19, -11, -3, 5, 13].map(along), out) : []),
  ];
}

export function supportMarks(easel: Easel, at: Region, fix: string[]): Mark[] {
  const { domain, palette, zoom } = easel;
  const { centre, ends, border } = placementOf(at, domain.size);
  const pinned = fix.includes('x') && fix.includes('y');
  const heldAxis = fix.includes('x') ? 0 : 1;

  if (!ends) {
    const out = outwards(domain, centre, pinned ? nearestEdgeAxis(domain, centre) : heldAxis);
    return [
      ...outline(border?.map(easel.place) ?? [], 2 * zoom, palette.support),
      ...pointSupport(easel, easel.place(centre), out, pinned),
    ];
  }

  const acrossAxis = ends[0][0] === ends[1][0] ? 0 : 1;
  const out = outwards(domain, centre, acrossAxis);
  const line = (pixels: number): Vector[] =>
    pointsAlong(easel, ends, 10).map((point) => plus(point, out, pixels * zoom));
  if (pinned)
    return [...polyline(line(1.5), 3 * zoom, palette.support), ...hatch(easel, line(2), out)];
  const stations = pointsAlong(easel, ends, 36, 7).map((point) => plus(point, out, 7 * zoom));
  // Rollers hold a line across itself; small wedges hold it along itself.
  const holders = stations.flatMap((station) =>
    heldAxis === acrossAxis
      ? ring(station, 7 * zoom, 2 * zoom, palette.support, palette.paper)
      : [wedge(station, perpendicular(out), 10 * zoom, 6 * zoom, palette.support)],
  );
  return [...polyline(line(15), 2 * zoom, palette.support), ...holders];
}

export function sinkMarks(easel: Easel, at: Region): Mark[] {
  const { zoom, palette } = easel;
  const { centre, ends, border } = placementOf(at, easel.domain.size);
  if (border) return outline(border.map(easel.place), 5 * zoom, palette.support);
  if (!ends) return [disc(easel.place(centre), 8 * zoom, palette.support)];
  return polyline(ends.map(easel.place), 10 * zoom, palette.support);
}
