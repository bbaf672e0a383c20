// Loads and supports on a box. They are flat marks, laid out by where their points are seen.
import { cornersOf, type Vector } from '../../mesh/grid.ts';
import { boundsOf } from '../../mesh/regions.ts';
import { between, distance, minus, perpendicular, plus, times, unit } from '../../mesh/vectors.ts';
import type { Item } from '../../methods/items.ts';
import type { Rectangle } from '../camera.ts';
import {
  coilOf,
  massMarks,
  pullsOutwards,
  stopMarks,
  sunMarks,
  type ArrowSymbol,
} from '../load-symbols.ts';
import type { ItemSymbol } from '../look.ts';
import { arrow, dashedLine, disc, polyline, ring, stroke, wedge } from '../marks.ts';
import type { Colour, Mark } from '../picture.ts';
import { symbolAxes, type Easel } from '../placement.ts';
import { standInFor, symbolFrom } from '../stand-in.ts';
import { edgesOf } from './orbit.ts';

const spannedAxes = ([lower, upper]: Rectangle): number[] =>
  [0, 1, 2].filter((axis) => lower[axis] < upper[axis]);

/** A lattice of points over a line or a face, about so many pixels apart. */
function stations(easel: Easel, [lower, upper]: Rectangle, spacing: number): Vector[] {
  return spannedAxes([lower, upper]).reduce(
    (points, axis) => {
      const length = distance(easel.place(lower), easel.place(lower.with(axis, upper[axis])));
      const gaps = Math.max(1, Math.min(12, Math.round(length / (spacing * easel.zoom))));
      return points.flatMap((point) =>
        Array.from({ length: gaps + 1 }, (_, k) =>
          point.with(axis, lower[axis] + ((upper[axis] - lower[axis]) * k) / gaps),
        ),
      );
    },
    [lower],
  );
}

function frame(easel: Easel, box: Rectangle, width: number, colour: Colour): Mark[] {
  return edgesOf(box).map(([from, to]) =>
    stroke(easel.place(from), easel.place(to), width * easel.zoom, colour),
  );
}

function dashedFrame({ place }: Easel, box: Rectangle, colour: Colour): Mark[] {
  return edgesOf(box).flatMap(([from, to]) => dashedLine(place(from), place(to), colour));
}

/** Lines across a face, along each of its axes. Anything else has none. */
function hatching(easel: Easel, box: Rectangle): Mark[] {
  const { place, zoom, palette } = easel;
  const [lower, upper] = box;
  if (spannedAxes(box).length !== 2) return [];
  return spannedAxes(box).flatMap((axis) =>
    stations(easel, [lower, upper.with(axis, lower[axis])], 22).map((start) =>
      stroke(place(start), place(start.with(axis, upper[axis])), 0.7 * zoom, palette.support),
    ),
  );
}

/** In the picture, away from the nearer face across an axis. */
function outwards(easel: Easel, point: Vector, axis: number): Vector {
  return unit(
    easel.seen([0, 0, 0].with(axis, point[axis] <= easel.domain.size[axis] / 2 ? -1 : 1)),
    [0, 1],
  );
}

function arrows(easel: Easel, box: Rectangle, vector: Vector, colour: Colour): ArrowSymbol {
  const centre = between(...box);
  const direction = unit(vector, [0, -1, 0]);
  const pulls = pullsOutwards(easel, centre, direction);
  const seen = easel.seen(times(direction, pulls ? 1 : -1));
  const spread = [1, 2].includes(spannedAxes(box).length);
  // Foreshortened, but never to nothing.
  const away = times(
    unit(seen, [0, -1]),
    (spread ? 40 : 64) * easel.zoom * Math.max(0.5, Math.hypot(...seen)),
  );
  const marks = (spread ? stations(easel, box, spannedAxes(box).length === 1 ? 46 : 72) : [centre])
    .map(easel.place)
    .flatMap((at) => {
      const width = (spread ? 2.2 : 4) * easel.zoom;
      return pulls
        ? arrow(at, plus(at, away), width, colour)
        : arrow(plus(at, away), at, width, colour);
    });
  const anchor = easel.place(centre);
  return {
    marks: [...frame(easel, box, 2, colour), ...marks],
    anchor,
    grip: plus(anchor, away),
    pulls,
  };
}

function supportMarks(easel: Easel, box: Rectangle, fix: string[]): Mark[] {
  const { palette, zoom, domain } = easel;
  const spanned = spannedAxes(box);
  const edges = frame(easel, box, 2.5, palette.support);
  if (spanned.length >= 2 && fix.length === 3) return [...hatching(easel, box), ...edges];
  if (spanned.length === 2)
    return [
      ...edges,
      ...stations(easel, box, 50).flatMap((point) =>
        ring(easel.place(point), 4.5 * zoom, 1.5 * zoom, palette.support, palette.paper),
      ),
    ];

  const centre = between(...box);
  const onFace = (axis: number): boolean => centre[axis] <= 0 || centre[axis] >= domain.size[axis];
  const held = [1, 0, 2].filter((axis) => fix.includes('xyz'[axis]));
  const out = outwards(easel, centre, held.find(onFace) ?? held[0]);
  const height = (spanned.length === 1 ? 12 : 19) * zoom;
  const feet = (spanned.length === 1 ? stations(easel, box, 40) : [centre])
    .map(easel.place)
    .flatMap((at) => {
      const base = plus(at, out, height + (fix.length === 3 ? 0 : 5 * zoom));
      const ends = [-1, 1].map((side) => plus(base, perpendicular(out), side * 0.85 * height));
      return [
        wedge(at, out, height, 0.6 * height, palette.support),
        stroke(ends[0], ends[1], 2 * zoom, palette.support),
      ];
    });
  return [...edges, ...feet];
}

function springMarks(easel: Easel, centre: Vector, stiffness: Vector): Mark[] {
  return stiffness.flatMap((value, axis) => {
    const spot = symbolAxes(easel.place(centre), outwards(easel, centre, axis), easel.zoom);
    const coil = [...coilOf(spot, 15, 16), spot(45, 16)];
    return value === 0 ? [] : polyline(coil, 1.5 * easel.zoom, easel.palette.muted);
  });
}

function boxSymbol(
  easel: Easel,
  { style: { glyph }, force, direction, stiffness, fix }: Item,
  box: Rectangle,
): Mark[] | ArrowSymbol {
  const { palette, zoom, domain } = easel;
  const vector = force ?? direction;
  const spanned = spannedAxes(box).length;
  const centre = easel.place(between(...box));
  if (glyph === 'stop' && vector) return stopMarks(easel, centre, easel.seen(vector));
  if (glyph === 'mass') return massMarks(easel, centre);
  if (vector) return arrows(easel, box, vector, force ? palette.load : palette.output);
  if (stiffness) return springMarks(easel, between(...box), stiffness);
  if (fix) return supportMarks(easel, box, fix);
  if (spanned > 0 && glyph === 'water') return frame(easel, box, 6, palette.water);
  if (spanned > 0 && glyph === 'dashes') return dashedFrame(easel, box, palette.output);
  if (glyph === 'sun') {
    const whole = distance(minus(box[1], box[0]), domain.size) === 0;
    const highest = cornersOf(3)
      .map((corner) => easel.place(corner.map((end, axis) => box[end][axis])))
      .reduce((a, b) => (b[1] < a[1] ? b : a));
    return [...frame(easel, box, whole ? 0.8 : 2, palette.load), ...sunMarks(easel, highest)];
  }
  if (spanned === 0) return [disc(easel.place(box[0]), 8 * zoom, palette.support)];
  return [...hatching(easel, box), ...frame(easel, box, 5, palette.support)];
}

export function spaceSymbol(easel: Easel, item: Item): ItemSymbol & { centre: Vector } {
  const { domain, palette } = easel;
  const { kind, at } = item;
  const standIn =
    kind === 'keep' || (at.point ?? at.box) ? { region: at, dots: [] } : standInFor(domain, at);
  const box = boundsOf(standIn.region, domain.size);
  const hollow = at.box && item.as === 'void' ? dashedFrame(easel, box, palette.frame) : [];
  const drawn = kind === 'keep' ? hollow : boxSymbol(easel, item, box);
  return { ...symbolFrom(easel, item, standIn, drawn), centre: between(...box) };
}
