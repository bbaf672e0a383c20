// Which cells of a grid stand for a shape, so that they have its volume.
import { resample, type Field } from '../mesh/field.ts';
import { placeOf, product } from '../mesh/grid.ts';

/** The cells that are left may differ from the volume that is left by this share of it. */
const VOLUME_TOLERANCE = 0.01;

/** Shares and distances that agree to this many parts are ties. */
const PARTS = 1e6;

interface CutCell {
  cell: number;
  share: number;
  /** Squared, from the middle of the box, in its own proportions. */
  distance: number;
}

/**
 * How many of the ranked cells to take. A plain cut at one half is best, and next one that keeps
 * equal cells together, so that flat faces stay flat and symmetric shapes symmetric.
 */
function countToTake(ranked: CutCell[], wanted: number, slack: number): number {
  const overHalf = ranked.filter(({ share }) => share > 0.5).length;
  if (Math.abs(overHalf - wanted) <= slack) return overHalf;
  const counts = Array.from({ length: ranked.length + 1 }, (_, count) => count)
    .filter((count) => Math.abs(count - wanted) <= slack)
    .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const partsBy = (key: keyof CutCell): number | undefined =>
    counts.find((count) => ranked[count - 1]?.[key] !== ranked[count]?.[key]);
  return partsBy('share') ?? partsBy('distance') ?? Math.round(wanted);
}

/**
 * 1 in the cells that a mask covers most, as many as make up its volume. Each value of the mask is
 * the covered share of its pixel. Judging each cell by its centre would gain or lose up to half a
 * cell on every face. A plane mask runs through all of z.
 */
export function coveredCells(mask: Field<ArrayLike<number>>, cells: number[]): Uint8Array {
  const counts = cells.slice(0, mask.shape.length);
  const covered = new Uint8Array(product(cells));
  const shares = resample(mask, counts.toReversed());
  const ranked: CutCell[] = [];
  let [wanted, left] = [0, 0];
  shares.forEach((exact, cell) => {
    const share = Math.round(PARTS * exact) / PARTS;
    left += 1 - share;
    if (share === 1) covered[cell] = 1;
    if (share === 0 || share === 1) return;
    const offsets = placeOf(counts, cell).map((place, axis) => (place + 0.5) / counts[axis] - 0.5);
    ranked.push({ cell, share, distance: Math.round(PARTS * Math.hypot(...offsets) ** 2) });
    wanted += share;
  });
  ranked.sort((a, b) => b.share - a.share || b.distance - a.distance);
  const count = countToTake(ranked, wanted, VOLUME_TOLERANCE * left);
  for (const { cell } of ranked.slice(0, count)) covered[cell] = 1;
  for (let start = shares.length; start < covered.length; start += shares.length)
    covered.copyWithin(start, 0, shares.length);
  return covered;
}
