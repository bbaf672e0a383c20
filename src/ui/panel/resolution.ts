import { parseNumber } from '../../io/number-text.ts';
import type { Grid, Vector } from '../../mesh/grid.ts';
import type { SliderRange } from '../../model/controls.ts';

/** The slider's ends, in cells: from still recognizable to about ten iterations a second. */
const FEWEST_CELLS = 500;
const MOST_CELLS = 50_000;

/** Columns over rows. Cells that are square but for rounding count as square, so that it never drifts. */
function proportion({ cells, size }: Grid): number {
  const square = size[0] / size[1];
  const misfit = square >= 1 ? cells[1] - cells[0] / square : cells[0] - cells[1] * square;
  return Math.abs(misfit) < 1 ? square : cells[0] / cells[1];
}

/** The grid of the same proportion with so many cells along its longer side. */
export function cellsFor(domain: Grid, longer: number): Vector {
  const ratio = proportion(domain);
  const shorter = Math.max(1, Math.round(longer / Math.max(ratio, 1 / ratio)));
  return ratio >= 1 ? [longer, shorter] : [shorter, longer];
}

export function resolutionRange(domain: Grid): SliderRange {
  const ratio = proportion(domain);
  const longer = (count: number): number =>
    10 * Math.ceil(Math.sqrt(count * Math.max(ratio, 1 / ratio)) / 10);
  return { min: longer(FEWEST_CELLS), max: longer(MOST_CELLS), step: 10 };
}

/** `120 × 40`, `120x40`, or `120` for the longer side. */
export function parseCells(domain: Grid, text: string): number[] {
  const counts = text
    .trim()
    .split(/\s*[x×*,]\s*|\s+/i)
    .map(parseNumber);
  return counts.length === 1 ? cellsFor(domain, counts[0]) : counts;
}
