import { expect, test } from 'vitest';
import { compileFormula } from '../../src/mesh/formula.ts';
import { selectCells, selectNodes } from '../../src/mesh/regions.ts';
import { box, circle } from '../../src/problem/shapes.ts';

const grid = { cells: [10, 6], size: [1, 0.6] };

test.each([
  ['(x - 0.5)^2 + (y - 0.3)^2 <= 0.2^2', circle(0.5, 0.3, 0.2)],
  ['0.1 <= x <= 0.3 and not (y > height / 2)', box(0.1, 0, 0.3, 0.3)],
  ['max(abs(2x - 1), y, z) <= 0.2', box(0.4, 0, 0.6, 0.2)],
  ['x < 0.55 ? y >= 0 : y < 0', box(0, 0, 0.549, 0.6)],
  // Where the root has no value, neither it nor its denial holds.
  ['not (sqrt(0.42 - x) < 0)', box(0, 0, 0.42, 0.6)],
])('%s selects as its shape does', (formula, shape) => {
  expect(selectNodes(grid, { formula })).toEqual(selectNodes(grid, shape));
  expect(selectCells(grid, { formula })).toEqual(selectCells(grid, shape));
});

test('an equation finds its line of nodes in spite of rounding', () => {
  expect(selectNodes(grid, { formula: 'x == 0.3' })).toEqual(
    selectNodes(grid, box(0.3, 0, 0.3, 0.6)),
  );
});

test.each([
  ['x < radius', 'unknown name "radius"'],
  ['sqr(x) < 1', 'Did you mean "sqrt"?'],
  ['x(1 - y) < 1', 'To multiply'],
  ['x + y', 'true or false'],
  ['x > 1 && y > 1', 'in words'],
  ['x = 1', 'Compare with =='],
  ['sin(x, y) > 0', 'takes one value'],
  ['config({number: "BigNumber"}) > 0', 'may hold only'],
  ['x.constructor > 0', 'may hold only'],
  ['toString(x) > 0', 'unknown function'],
  ['f(x) = x', 'may hold only'],
  ['(1:3e6) > 0', 'may hold only'],
  [`${'('.repeat(900)}x${')'.repeat(900)} > 0`, 'nests over 50'],
  [`${'x + '.repeat(900)}x > 0`, 'over 2,000 characters'],
])('formula %# is refused', (formula, message) => {
  expect(() => compileFormula(formula)).toThrow(message);
});
