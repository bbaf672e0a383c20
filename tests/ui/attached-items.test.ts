import { expect, test } from 'vitest';
import { parseProblem } from '../../src/io/problem-file.ts';
import { selectCells } from '../../src/mesh/regions.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { itemAt } from '../../src/methods/items.ts';
import { paintCells } from '../../src/ui/editor/brush.ts';
import {
  directItem,
  moveItem,
  placeItem,
  removeItem,
  turnItem,
} from '../../src/ui/editor/edits.ts';

const at = { point: [20, 5] };
const limited = parseProblem({
  domain: { cells: [20, 10] },
  loads: [{ at, force: [0, -3] }],
  limits: {
    displacement: [
      { at, direction: [0, -1], max: 9 },
      { at, direction: [-1, 1], max: 4 },
    ],
  },
});
const load = (problem) => itemAt(problem, ['loads', 0]);
const directions = ({ limits }) => limits.displacement.map(({ direction }) => direction);

test('a limit along a load turns with it, and one across it stays', () => {
  const once = turnItem(limited, load(limited));
  expect(directions(turnItem(once, load(once)))).toEqual([
    [3, 0],
    [-1, 1],
  ]);
});

test('it follows in 3D, and through a force that is typed by way of zero', () => {
  const at = { point: [4, 2, 2] };
  const block = parseProblem({
    domain: { cells: [4, 4, 4] },
    loads: [{ at, force: [0, -2, 0] }],
    limits: { displacement: [{ at, direction: [0, -1, 0], max: 1 }] },
  });
  expect(directions(turnItem(block, load(block)))).toEqual([[0, 0, -2]]);
  const zero = directItem(block, load(block), [0, 0, 0]);
  expect(directions(zero)).toEqual([[0, -1, 0]]);
  expect(directions(directItem(zero, load(zero), [5, 0, 0]))).toEqual([[5, 0, 0]]);
});

test('it goes with its load, unless a second load has it too', () => {
  expect(directions(removeItem(limited, load(limited)))).toEqual([[-1, 1]]);
  const twice = { ...limited, loads: [...limited.loads, { ...limited.loads[0], case: 2 }] };
  expect(removeItem(twice, load(twice))).toEqual({ ...twice, loads: twice.loads.slice(1) });
});

const box = (x0, y0, x1, y1) => ({
  box: [
    [x0, y0],
    [x1, y1],
  ],
});
const holed = parseProblem({
  domain: { cells: [20, 10] },
  keep: [{ at: box(2, 2, 6, 6), as: 'void' }],
});
const bitten = paintCells(holed, selectCells(holed.domain, box(5, 5, 8, 8)), 'free');
const hole = itemAt(bitten, ['keep', 0]);

test('a bite out of a kept hole moves with the hole', () => {
  const moved = moveItem(bitten, hole, [9, 2]);
  const whole = passiveCells({ ...holed, keep: [{ at: box(11, 4, 15, 8), as: 'void' }] });
  const corner = 7 * 20 + 14;
  expect(passiveCells(moved)).toEqual(whole.with(corner, -1));
  expect(selectCells(moved.domain, moved.keep[1].at)).toEqual([corner]);
});

test('a bite goes once its hole is reshaped away from it, or deleted', () => {
  expect(placeItem(bitten, hole, box(2, 2, 4, 4)).keep).toEqual([
    { at: box(2, 2, 4, 4), as: 'void' },
  ]);
  expect(removeItem(bitten, hole).keep).toEqual([]);
});
