import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { onCircle, perpendicular, plus, times, unit } from '../mesh/vectors.ts';
import type { ItemSymbol } from './look.ts';
import { arrow, dashedLine, disc, outline, polyline, ring, stroke, triangle } from './marks.ts';
import type { Colour, Mark } from './picture.ts';
import { outwards, placementOf, pointsAlong, symbolAxes, type Easel } from './placement.ts';

export type ArrowSymbol = Omit<ItemSymbol, 'item'>;

/** An arrow pushes on its place, unless it sits on an edge and points out of the domain. */
export function pullsOutwards({ domain: { size } }: Easel, at: Vector, direction: Vector): boolean {
  const leaves = (sign: number): boolean =>
    size.some((_, axis) => {
      const towards = sign * direction[axis];
      return (at[axis] <= 0 && towards < -0.1) || (at[axis] >= size[axis] && towards > 0.1);
    });
  return leaves(1) && !leaves(-1);
}

/** One arrow at a point or over an area; a comb of them along a line. */
export function arrowSymbol(easel: Easel, at: Region, vector: Vector, colour: Colour): ArrowSymbol {
  const { zoom } = easel;
  const { centre, ends, border } = placementOf(at, easel.domain.size);
  const direction = unit(vector, [0, -1]);
  const pulls = pullsOutwards(easel, centre, direction);
  const away = times([direction[0], -direction[1]], pulls ? 1 : -1);
  const anchor = easel.place(centre);
  const length = (ends ? 40 : 68) * zoom;

  const draw = (point: Vector, width: number): Mark[] => {
    const [near, far] = [plus(point, away, 2 * zoom), plus(point, away, length)];
    return pulls ? arrow(near, far, width, colour) : arrow(far, near, width, colour);
  };
  const marks = outline(border?.map(easel.place) ?? [], 2 * zoom, colour);
  if (ends) {
    const points = pointsAlong(easel, ends, 40);
    const tails = points.map((point) => plus(point, away, pulls ? 2 * zoom : length));
    marks.push(...points.flatMap((point) => draw(point, 2.2 * zoom)));
    marks.push(...polyline(tails, 2.2 * zoom, colour));
  } else {
    marks.push(...draw(anchor, 4 * zoom));
  }
  return { marks, anchor, grip: plus(anchor, away, length), pulls };
}

/** A force across the plane: the tail of an arrow that goes into the screen, or the tip of one that comes out. */
export function crossingMarks({ zoom, palette }: Easel, centre: Vector, part: number): Mark[] {
  const tip = (eighth: number): Vector => onCircle(centre, 7 * zoom, (eighth * Math.PI) / 4);
  const cross = [1, 3].map((k) => stroke(tip(k), tip(k + 4), 2.5 * zoom, palette.load));
  return [
    ...ring(centre, 12 * zoom, 2.5 * zoom, palette.load, palette.paper),
    ...(part < 0 ? cross : [disc(centre, 3.5 * zoom, palette.load)]),
  ];
}

/** A spring's six turns, which begin so far along and lie so far aside. */
export function coilOf(
  spot: ReturnType<typeof symbolAxes>,
  start: number,
  aside: number,
): Vector[] {
  const turns = [-5, 5, -5, 5, -5, 5].map((swing, k) => spot(start + 5 * k, aside - swing));
  return [spot(0, 0), spot(10, aside), ...turns];
}

/** A coil to a wall for each stiff direction, set a little aside to leave room for an arrow. */
export function springMarks(easel: Easel, at: Region, stiffness: Vector): Mark[] {
  const { domain, zoom, palette } = easel;
  const { centre } = placementOf(at, domain.size);
  const anchor = easel.place(centre);
  return [0, 1].flatMap((axis) => {
    if (stiffness[axis] === 0) return [];
    const out = outwards(domain, centre, axis);
    const aside = times(outwards(domain, centre, 1 - axis), -1);
    const spot = symbolAxes(anchor, out, zoom, aside);
    const coil = [...coilOf(spot, 16, 20), spot(44, 20), spot(50, 20)];
    return [
      ...polyline(coil, 1.5 * zoom, palette.muted),
      stroke(spot(50, 12), spot(50, 28), 2.5 * zoom, palette.muted),
    ];
  });
}

export function sunMarks({ zoom, palette }: Easel, centre: Vector): Mark[] {
  const tip = (radius: number, k: number): Vector =>
    onCircle(centre, radius * zoom, (k * Math.PI) / 4);
  const rays = Array.from({ length: 8 }, (_, k) =>
    stroke(tip(11, k), tip(15, k), 2 * zoom, palette.load),
  );
  return [disc(centre, 8 * zoom, palette.load), ...rays];
}

/** A small sun at a point, or on the rim of what is heated. */
export function sourceMarks(easel: Easel, at: Region): Mark[] {
  const { centre, ends, border } = placementOf(at, easel.domain.size);
  const rim = (border ?? ends ?? []).map(easel.place);
  return [
    ...outline(rim, 2 * easel.zoom, easel.palette.load),
    ...sunMarks(easel, easel.place(border?.at(-1) ?? centre)),
  ];
}

export function massMarks({ zoom, palette }: Easel, centre: Vector): Mark[] {
  return ring(centre, 12 * zoom, 2 * zoom, palette.paper, palette.load);
}

/** A limit on deflection: an arrow from its place up to a stop. The direction is the picture's. */
export function stopMarks({ zoom, palette }: Easel, anchor: Vector, direction: Vector): Mark[] {
  const way = unit(direction, [0, 1]);
  const stop = plus(anchor, way, 36 * zoom);
  const [from, to] = [-11, 11].map((side) => plus(stop, perpendicular(way), side * zoom));
  return [
    ...arrow(anchor, stop, 2.5 * zoom, palette.output),
    stroke(from, to, 3 * zoom, palette.output),
  ];
}

/** A line of the domain in the picture, set so many pixels towards the nearer edge. */
function setOut(easel: Easel, centre: Vector, ends: Vector[], pixels: number): Vector[] {
  const out = outwards(easel.domain, centre, ends[0][0] === ends[1][0] ? 0 : 1);
  return ends.map((end) => plus(easel.place(end), out, pixels * easel.zoom));
}

/** The fluid that stands beyond a line is a band of water. */
export function pressureMarks(easel: Easel, at: Region): Mark[] {
  const { zoom, palette } = easel;
  const { centre, ends, border } = placementOf(at, easel.domain.size);
  if (border) return outline(border.map(easel.place), 1.5 * zoom, palette.support);
  if (!ends) return ring(easel.place(centre), 9 * zoom, 2 * zoom, palette.support, palette.water);
  const [[a, b], [c, d]] = [1, 13].map((pixels) => setOut(easel, centre, ends, pixels));
  const band = [triangle(a, b, d, 0.6, palette.water), triangle(a, d, c, 0.6, palette.water)];
  return [...band, stroke(c, d, 1.5 * zoom, palette.support)];
}

/** Open air is dashed. */
export function ventMarks(easel: Easel, at: Region): Mark[] {
  const { zoom, palette } = easel;
  const { centre, ends, border } = placementOf(at, easel.domain.size);
  if (!ends && !border) return [disc(easel.place(centre), 5 * zoom, palette.output)];
  const corners = ends
    ? setOut(easel, centre, ends, 5)
    : [...(border ?? []), ...(border ?? []).slice(0, 1)].map(easel.place);
  return corners
    .slice(1)
    .flatMap((corner, k) => dashedLine(corners[k], corner, palette.output))
    .map((dash) => ({ ...dash, radius: 1.1 * zoom }));
}
