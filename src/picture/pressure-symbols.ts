import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { plus } from '../mesh/vectors.ts';
import { dashedLine, disc, outline, ring, stroke } from './marks.ts';
import type { Mark } from './picture.ts';
import { outwards, placementOf, type Easel } from './placement.ts';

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
  const band = [
    [a, b, d],
    [a, d, c],
  ].map((corners): Mark => ({
    corners: corners as Mark['corners'],
    radius: 0.6,
    colour: palette.water,
  }));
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
