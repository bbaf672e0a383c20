// Cells that must be alike: mirror images, the same place in each bay, and the cells of one fibre.
import { identity, type Operation } from '../core/operation.ts';
import { AXES, cellCount, numberOf, placeOf, type Grid, type Vector } from '../mesh/grid.ts';
import { FREE, type PassiveCells } from './passive.ts';
import { neighbourSearch } from './scattered-filter.ts';

/** What holds along one axis. */
export interface Rhythm {
  mirrored?: boolean;
  /** As many bays as cells make the section constant. Bays that end amid a cell are alike to within that cell. */
  bays?: number;
}

/** For each cell, the cell that stands for all that are tied to it. */
export function tiesOf(grid: Grid, rhythms: Rhythm[]): Int32Array {
  const folds = grid.cells.map((count, axis) => {
    const { mirrored, bays = 1 } = rhythms[axis];
    const width = Math.max(1, Math.floor(count / bays));
    return Array.from({ length: count }, (_, index) => {
      const own = mirrored ? Math.min(index, count - 1 - index) : index;
      const place = Math.floor(width * (((own + 0.5) * bays) / count)) % width;
      return mirrored ? Math.min(place, width - 1 - place) : place;
    });
  });
  return new Int32Array(cellCount(grid)).map((_, cell) =>
    numberOf(
      grid.cells,
      placeOf(grid.cells, cell).map((index, axis) => folds[axis][index]),
    ),
  );
}

/**
 * The same for cells that lie anywhere in a box of this size. Each is tied to the cell nearest to its image in the first
 * bay, so the design is regular only to within a cell. A cell whose image lies off the shape stays free.
 */
function scatteredTies(centres: Vector[], size: Vector, rhythms: Rhythm[]): Int32Array {
  const search = neighbourSearch(centres);
  const images = centres.map((centre) =>
    centre.map((place, axis) => {
      const { mirrored, bays = 1 } = rhythms[axis];
      const width = size[axis] / bays;
      const inBay = bays > 1 ? place % width : place;
      return mirrored ? Math.min(inBay, width - inBay) : inBay;
    }),
  );
  // On a sheet that spans the box, this is about two cells.
  const extents = centres[0].map((_, axis) =>
    centres.reduce((most, at) => Math.max(most, Math.abs(2 * at[axis] - size[axis])), 0),
  );
  const reach = (2 * Math.max(...extents)) / Math.sqrt(centres.length);
  return Int32Array.from(images, (image, cell) => {
    let [nearest, least] = [cell, reach];
    search(image, reach, (other, gap) => {
      if (gap < least) [nearest, least] = [other, gap];
    });
    return nearest;
  });
}

/** Every cell takes the mean of those that it is tied to. The map is its own transpose. */
export function tiedMean(ties: Int32Array): Operation {
  if (ties.every((leader, cell) => leader === cell)) return identity;
  const [counts, sums, value, gradient] = [0, 1, 2, 3].map(() => new Float64Array(ties.length));
  for (const leader of ties) counts[leader]++;

  function average(source: Float64Array, target: Float64Array): Float64Array {
    sums.fill(0);
    for (let cell = 0; cell < ties.length; cell++) sums[ties[cell]] += source[cell];
    for (let cell = 0; cell < ties.length; cell++)
      target[cell] = sums[ties[cell]] / counts[ties[cell]];
    return target;
  }
  return (field) => ({
    value: average(field, value),
    pullback: (outputGradient) => average(outputGradient, gradient),
  });
}

/** The passive cells with their images. Nothing if solid and void would meet. */
export function tiedPassive(ties: Int32Array, passive: PassiveCells): PassiveCells | undefined {
  const shared = new Int8Array(passive.length).fill(FREE);
  passive.forEach((state, cell) => state === FREE || (shared[ties[cell]] = state));
  const spread = passive.map((_, cell) => shared[ties[cell]]);
  return passive.every((state, cell) => state === FREE || state === spread[cell])
    ? spread
    : undefined;
}

/** Each method has those of these keys that make sense for it. */
export interface Tied {
  domain: Grid;
  symmetry?: string[];
  extrude?: string;
  repeat?: { bays?: number; along: string };
}

/** For each cell, the one that stands for all its mirror images and repeats. Nothing if there are none. Cells that are not the grid's come with their centres. */
export function tiedCells(
  { domain, symmetry = [], extrude, repeat }: Tied,
  centres?: Vector[],
): Int32Array | undefined {
  const rhythms = domain.cells.map((count, axis) => ({
    mirrored: symmetry.includes(AXES[axis]),
    bays: extrude === AXES[axis] ? count : repeat?.along === AXES[axis] ? (repeat.bays ?? 1) : 1,
  }));
  if (!rhythms.some(({ mirrored, bays }) => mirrored || bays > 1)) return undefined;
  return centres ? scatteredTies(centres, domain.size, rhythms) : tiesOf(domain, rhythms);
}
