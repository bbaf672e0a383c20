import type { Vector } from '../../../mesh/grid.ts';
import { between, plus } from '../../../mesh/vectors.ts';
import type { Painters } from '../../../picture/look.ts';
import type { Entry } from '../../../problem/items.ts';
import { beyond, openingOf, type Port } from '../ports.ts';
import { arrow, disc, stroke } from '../../../picture/marks.ts';
import type { Mark } from '../../../picture/picture.ts';
import { placementOf, type Easel } from '../../../picture/placement.ts';

/** A bar across the end of its lead, with a profile of arrows that point the way of the flow. */
function portMarks(
  { domain: { size }, palette, place, zoom }: Easel,
  { at, lead = 0 }: Partial<Port> & Entry,
  inlet: boolean,
): Mark[] {
  const colour = inlet ? palette.load : palette.support;
  const opening = openingOf(at, size);
  if (!opening) return [disc(place(placementOf(at, size).centre), 8 * zoom, colour)];
  const { axis, outwards, span } = opening;
  const [roots, ends] = [0, lead].map((out) =>
    span.map((along) => place(beyond(opening, size, out, along))),
  );
  const away: Vector = axis === 0 ? [outwards, 0] : [0, -outwards];
  const arrows = [0.2, 0.5, 0.8].flatMap((share) => {
    const foot = between(ends[0], ends[1], share);
    const [near, far] = [4, 8 + 120 * share * (1 - share)].map((length) =>
      plus(foot, away, length * zoom),
    );
    return inlet ? arrow(far, near, 2.2 * zoom, colour) : arrow(near, far, 2.2 * zoom, colour);
  });
  return [
    ...(lead > 0 ? roots.map((root, k) => stroke(root, ends[k], 2.5 * zoom, palette.wall)) : []),
    stroke(ends[0], ends[1], 4 * zoom, colour),
    ...arrows,
  ];
}

export const glyphs: Painters['glyphs'] = {
  inflow: (easel, port) => portMarks(easel, port, true),
  outflow: (easel, port) => portMarks(easel, port, false),
};
