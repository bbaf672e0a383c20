import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mean } from '../../src/core/numbers.ts';
import { uniformShares } from '../../src/fem/elements/spread.ts';
import { resample } from '../../src/mesh/field.ts';
import { selectCells, selectNodes } from '../../src/mesh/regions.ts';
import { box, circle, point } from '../../src/problem/shapes.ts';
import { expectArraysClose, holds, randomArray } from '../support/numbers.ts';

// Nodes lie 0.1 apart in x and 0.3 in y; node 5 is (0, 0.3).
const grid = { cells: [4, 2], size: [0.4, 0.6] };

test.each([
  ['a point takes the nearest node', point(0.26, 0.2), [8]],
  ['a tie goes to the lower index', point(0.15, 0.45), [6]],
  ['a box is closed despite rounding', box(0.1, 0, 0.3, 0.3), [1, 2, 3, 6, 7, 8]],
  ['its corners come in any order', box(0.3, 0, 0.2, 0), [2, 3]],
  ['a flat box snaps to a grid line', box(0.33, -1, 0.33, 1), [3, 8, 13]],
  ['a circle is closed', circle(0.2, 0.3, 0.1), [6, 7, 8]],
  [
    'a polygon includes its edges',
    {
      polygon: [
        [0, 0],
        [0.4, 0],
        [0, 0.6],
      ],
    },
    [0, 1, 2, 3, 4, 5, 6, 7, 10],
  ],
  ['a far point takes nothing', point(0.6, 0), []],
])('%s', (_, region, nodes) => {
  expect(selectNodes(grid, region)).toEqual(nodes);
});

test('cells are selected by their centres', () => {
  expect(selectCells(grid, box(0.12, 0, 0.32, 0.4))).toEqual([1, 2]);
  expect(selectCells(grid, point(0.4, 0.6))).toEqual([7]);
});

test('a uniform load gives ends half shares and corners quarter shares', () => {
  const shares = (region) => uniformShares(grid, selectNodes(grid, region));
  expectArraysClose(
    shares(box(0.1, 0.6, 0.4, 0.6)),
    [1, 2, 2, 1].map((n) => n / 6),
    1e-15,
  );
  expectArraysClose(
    shares(box(0.2, 0, 0.4, 0.6)),
    [1, 2, 1, 2, 4, 2, 1, 2, 1].map((n) => n / 16),
    1e-15,
  );
  expect(shares(point(0, 0))).toEqual([1]);
});

test('resampling keeps the volume and the orientation', () => {
  const side = fc.integer({ min: 1, max: 23 });
  holds(
    fc.property(side, side, side, side, (a, b, c, d) => {
      const data = randomArray(a * b, c);
      expect(mean(resample({ shape: [a, b], data }, [c, d]))).toBeCloseTo(mean(data), 12);
      expect(resample({ shape: [a, b], data }, [a, b])).toEqual(data);
    }),
  );
  expect([...resample({ shape: [2, 2], data: [1, 0, 0, 0] }, [2, 3])]).toEqual([
    1, 0.5, 0, 0, 0, 0,
  ]);
});

test('a mask is stretched over the domain, first row at the bottom', () => {
  const mask = { shape: [2, 2], data: [0, 1, 0, 0] };
  expect(selectCells(grid, { mask })).toEqual([2, 3]);
  expect(selectNodes(grid, { mask })).toEqual([2, 3, 4, 7, 8, 9]);
});
