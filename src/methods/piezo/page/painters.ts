import type { Vector } from '../../../mesh/grid.ts';
import type { Region } from '../../../mesh/regions.ts';
import { disc, outline, plusSign, stroke } from '../../../picture/marks.ts';
import type { Colour, Mark } from '../../../picture/picture.ts';
import {
  nearestEdgeAxis,
  outwards,
  placementOf,
  symbolAxes,
  type Easel,
} from '../../../picture/placement.ts';
import type { Entry } from '../../../problem/items.ts';

/** An electrode with a lead out of the domain. `spot` gives places along and across that lead. */
function electrode(
  easel: Easel,
  at: Region,
  colour: Colour,
): { marks: Mark[]; spot(along: number, across: number): Vector } {
  const { domain, zoom } = easel;
  const { centre, ends, border } = placementOf(at, domain.size);
  const axis = ends ? Number(ends[0][0] !== ends[1][0]) : nearestEdgeAxis(domain, centre);
  const out = outwards(domain, centre, axis);
  const spot = symbolAxes(easel.place(centre), out, zoom);
  const rim = outline((border ?? ends ?? [centre]).map(easel.place), 4 * zoom, colour);
  return { marks: [...rim, stroke(spot(0, 0), spot(17, 0), 2 * zoom, colour)], spot };
}

function groundMarks(easel: Easel, { at }: Entry): Mark[] {
  const { zoom, palette } = easel;
  const { marks, spot } = electrode(easel, at, palette.output);
  const bar = (half: number, k: number): Mark =>
    stroke(spot(17 + 5 * k, -half), spot(17 + 5 * k, half), 2 * zoom, palette.output);
  return [...marks, ...[11, 7, 3].map(bar)];
}

function chargeMarks(easel: Easel, { at, charge = 0 }: Entry & { charge?: number }): Mark[] {
  const { zoom, palette } = easel;
  const { marks, spot } = electrode(easel, at, palette.load);
  const centre = spot(24, 0);
  const sign = plusSign(centre, 5 * zoom, 2 * zoom, palette.paper).slice(0, charge < 0 ? 1 : 2);
  return [...marks, disc(centre, 9 * zoom, palette.load), ...sign];
}

export const glyphs = { ground: groundMarks, charge: chargeMarks };
