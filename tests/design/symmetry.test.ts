import { expect, test } from 'vitest';
import { mean } from '../../src/core/numbers.ts';
import { tiedMean, tiesOf } from '../../src/design/symmetry.ts';
import { numberOf, placeOf } from '../../src/mesh/grid.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';

test.each([[[0]], [[1]], [[0, 2]], [[0, 1, 2]]])(
  'mirrors across %j give equal images, keep the volume and have a true gradient',
  (axes) => {
    const cells = [4, 3, 5];
    const mirror = tiedMean(
      tiesOf(
        { cells, size: cells },
        cells.map((_, axis) => ({ mirrored: axes.includes(axis) })),
      ),
    );
    const field = randomArray(60, 1);
    const { value } = mirror(field);
    for (const axis of [0, 1, 2]) {
      const flipped = value.map((_, cell) => {
        const place = placeOf(cells, cell);
        return value[numberOf(cells, place.with(axis, cells[axis] - 1 - place[axis]))];
      });
      expect(flipped.join() === value.join()).toBe(axes.includes(axis));
    }
    expect(mean(value)).toBeCloseTo(mean(field), 14);
    expectTrueGradient(mirror, field);
  },
);
