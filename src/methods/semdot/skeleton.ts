import type { Vector } from '../../mesh/grid.ts';

/**
 * Thins a plane shape of ones to lines one cell wide. Its rim is peeled off, in turn from the lower
 * right and from the upper left, but never a cell that ends a line or holds two parts together.
 */
export function skeletonOf([columns, rows]: Vector, shape: Float64Array): Float64Array {
  // With a margin of void, every cell has eight neighbours.
  const width = columns + 2;
  const placeOf = (cell: number): number =>
    (Math.floor(cell / columns) + 1) * width + (cell % columns) + 1;
  const solid = new Uint8Array(width * (rows + 2));
  let left: number[] = [];
  shape.forEach((value, cell) => value && left.push(placeOf(cell)));
  for (const place of left) solid[place] = 1;
  // Anticlockwise from the east.
  const ring = [1, width + 1, width, width - 1, -1, -width - 1, -width, 1 - width];

  /** In the second turn the ring is read from the west. */
  function isSpare(place: number, turn: number): boolean {
    const at = (k: number): number => solid[place + ring[(k + 4 * turn) % 8]];
    let [pieces, evenPairs, oddPairs] = [0, 0, 0];
    for (let k = 0; k < 8; k += 2) {
      pieces += (1 - at(k)) & (at(k + 1) | at(k + 2));
      evenPairs += at(k) | at(k + 1);
      oddPairs += at(k + 1) | at(k + 2);
    }
    const neighbours = Math.min(evenPairs, oddPairs);
    const sheltered = at(0) & (at(1) | at(2) | (1 - at(7)));
    return pieces === 1 && neighbours >= 2 && neighbours <= 3 && !sheltered;
  }

  for (let turn = 0, idle = 0; idle < 2; turn = 1 - turn) {
    const spare = left.filter((place) => isSpare(place, turn));
    for (const place of spare) solid[place] = 0;
    left = left.filter((place) => solid[place]);
    idle = spare.length > 0 ? 0 : idle + 1;
  }
  return shape.map((_, cell) => solid[placeOf(cell)]);
}
