import { parseNumber } from '../../io/number-text.ts';
import { isSpatial, product, type Grid, type Vector } from '../../mesh/grid.ts';
import { times } from '../../mesh/vectors.ts';
import type { SliderRange } from '../../problem/controls.ts';

/** The slider's ends, in cells: from still recognizable to about ten iterations a second, or in 3D two. */
const PLANE = { fewest: 500, most: 50_000, step: 10 };
const SPACE = { fewest: 1500, most: 100_000, step: 4 };

/** The cells along each axis, over those along the longest. Cubes but for rounding count as cubes, so that it never drifts. */
function proportions({ cells, size }: Grid): Vector {
  const longest = Math.max(...cells);
  const cubic = times(size, 1 / Math.max(...size));
  const fits = cubic.every((share, axis) => Math.abs(share * longest - cells[axis]) < 1);
  return fits ? cubic : times(cells, 1 / longest);
}

/** The grid of the same proportions with so many cells along its longest side. */
export function cellsFor(domain: Grid, longest: number): Vector {
  return proportions(domain).map((share) =>
    share > 1 - 1e-12 ? longest : Math.max(1, Math.round(share * longest)),
  );
}

export function resolutionRange(domain: Grid, radius: number, counts?: number[]): SliderRange {
  const usual = isSpatial(domain) ? SPACE : PLANE;
  const { fewest, most, step } = counts ? { fewest: counts[0], most: counts[1], step: 2 } : usual;
  const longest = (count: number): number =>
    step * Math.ceil((count / product(proportions(domain))) ** (1 / domain.cells.length) / step);
  // 3D grids are coarse, and soon outgrow the filter and whatever is kept.
  const resolved = isSpatial(domain)
    ? step * Math.ceil((1.05 * Math.max(...domain.size)) / radius / step)
    : 0;
  const min = Math.max(
    longest(fewest),
    Math.min(resolved, Math.max(...domain.cells), longest(most) - step),
  );
  return { min, max: longest(most), step };
}

/** `120 × 40`, `120x40`, or `120` for the longest side. */
export function parseCells(domain: Grid, text: string): number[] {
  const counts = text
    .trim()
    .split(/\s*[x×*,]\s*|\s+/i)
    .map(parseNumber);
  return counts.length === 1 ? cellsFor(domain, counts[0]) : counts;
}
