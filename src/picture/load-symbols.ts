import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { onCircle, perpendicular, plus, times, unit } from '../mesh/vectors.ts';
import type { ItemSymbol } from './look.ts';
import { arrow, disc, outline, polyline, ring, stroke } from './marks.ts';
import type { Colour, Mark } from './picture.ts';
import { outwards, placementOf, pointsAlong, type Easel } from './placement.ts';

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

/** A coil to a wall for each stiff direction, set a little aside to leave room for an arrow. */
export function springMarks(easel: Easel, at: Region, stiffness: Vector): Mark[] {
  const { domain, zoom, palette } = easel;
  const { centre } = placementOf(at, domain.size);
  const anchor = easel.place(centre);
  return [0, 1].flatMap((axis) => {
    if (stiffness[axis] === 0) return [];
    const out = outwards(domain, centre, axis);
    const aside = times(outwards(domain, centre, 1 - axis), -1);
    const spot = (along: number, across: number): Vector =>
      plus(plus(anchor, out, along * zoom), aside, (20 + across) * zoom);
    const coil = [
      anchor,
      spot(10, 0),
      ...[0, 1, 2, 3, 4, 5].map((turn) => spot(16 + 5 * turn, turn % 2 ? -5 : 5)),
      spot(44, 0),
      spot(50, 0),
    ];
    return [
      ...polyline(coil, 1.5 * zoom, palette.muted),
      stroke(spot(50, -8), spot(50, 8), 2.5 * zoom, palette.muted),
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
