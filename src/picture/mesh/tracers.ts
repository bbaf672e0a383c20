// Specks that ride the streamlines at the speed of the fluid.
import { clamp, sumOf } from '../../core/numbers.ts';
import type { Isoline } from '../../geometry/isolines.ts';
import type { Vector } from '../../mesh/grid.ts';
import { between, distance } from '../../mesh/vectors.ts';

/** The fastest line is crossed by this share of the scene's size in one cycle of the motion. */
const STRIDE = 0.2;

/** On average they keep this share of the scene's size apart. */
const SPACING = 0.09;

/** Among many rolls they spread out, so that there are about this many at most. */
const MOST = 220;

/** Staggers the lines, so that their specks form no ranks. */
const GOLDEN_SHARE = 0.618;

function pointAtTime({ points, times }: Isoline, time: number): Vector {
  const after = times.findIndex((reached) => reached > time);
  const next = clamp(after, 1, times.length - 1);
  const share = (time - times[next - 1]) / (times[next] - times[next - 1]) || 0;
  return between(points[next - 1], points[next], share);
}

/** Where they are after so many cycles. One that leaves its line's end comes in at its start. */
export function tracersOn(lines: Isoline[], size: number, phase: number): Vector[] {
  const lengths = lines.map(({ points }) =>
    points.reduce((sum, point, k) => sum + distance(point, points[k - 1] ?? point), 0),
  );
  const durations = lines.map(({ times }) => times[times.length - 1]);
  const fastest = Math.max(...lengths.map((length, k) => length / durations[k] || 0));
  const elapsed = (phase * STRIDE * size) / fastest;
  const gap = Math.max(SPACING * size, sumOf(lengths) / MOST);
  return lines.flatMap((line, k) => {
    const count = durations[k] > 0 ? Math.round(lengths[k] / gap) : 0;
    return Array.from({ length: count }, (_, speck) =>
      pointAtTime(
        line,
        (elapsed + (durations[k] * (speck + GOLDEN_SHARE * k)) / count) % durations[k],
      ),
    );
  });
}
