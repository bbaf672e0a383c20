import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { plus, times, unit } from '../mesh/vectors.ts';
import { arrow, outline, stroke } from './marks.ts';
import type { Colour, Mark } from './picture.ts';
import { placementOf, pointsAlong, type Easel } from './placement.ts';

export interface ArrowSymbol {
  marks: Mark[];
  /** Where the arrow meets the structure, and its other end. */
  anchor: Vector;
  grip: Vector;
  /** Whether it points away from its anchor. */
  pulls: boolean;
}

/** An arrow pushes on its place, unless it sits on an edge and points out of the domain. */
function pullsOutwards({ domain: { size } }: Easel, at: Vector, direction: Vector): boolean {
  const leaves = (sign: number): boolean =>
    [0, 1].some((axis) => {
      const towards = sign * direction[axis];
      return (at[axis] <= 0 && towards < -0.1) || (at[axis] >= size[axis] && towards > 0.1);
    });
  return leaves(1) && !leaves(-1);
}

/** One arrow at a point or over an area; a comb of them along a line. */
export function arrowSymbol(easel: Easel, at: Region, vector: Vector, colour: Colour): ArrowSymbol {
  const { zoom } = easel;
  const { centre, ends, border } = placementOf(at);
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
    marks.push(...tails.slice(1).map((tail, k) => stroke(tails[k], tail, 2.2 * zoom, colour)));
  } else {
    marks.push(...draw(anchor, 4 * zoom));
  }
  return { marks, anchor, grip: plus(anchor, away, length), pulls };
}
