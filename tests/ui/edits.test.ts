import { expect, test } from 'vitest';
import { presets } from '../../src/index.ts';
import { passiveCells } from '../../src/problem/selection.ts';
import { itemAt } from '../../src/methods/items.ts';
import { paintCells } from '../../src/ui/editor/brush.ts';
import { moveItem, turnItem } from '../../src/ui/editor/edits.ts';
import { resizeDomain } from '../../src/ui/editor/resize-domain.ts';
import { parseNumber } from '../../src/io/number-text.ts';

test('a moved port takes its spring along, lands on a node and stays inside', () => {
  const problem = presets['inverter-classic'];
  const moved = moveItem(problem, itemAt(problem, ['output']), [7, -3.3]);
  expect(moved.output.at).toEqual({ point: [40, 17] });
  expect(moved.springs.map(({ at }) => at.point)).toEqual([
    [0, 20],
    [40, 17],
  ]);
});

test('eight turns bring a load back exactly', () => {
  let problem = presets.mbb;
  for (let turn = 0; turn < 8; turn++) problem = turnItem(problem, itemAt(problem, ['loads', 0]));
  expect(problem.loads).toEqual(presets.mbb.loads);
});

test('resizing keeps the size of the cells, and items on their edges', () => {
  expect(resizeDomain(presets.mbb, [100, 70])).toMatchObject({
    domain: { cells: [100, 70], size: [100, 70] },
    supports: [
      {
        at: {
          box: [
            [0, 0],
            [0, 70],
          ],
        },
      },
      { at: { point: [100, 0] } },
    ],
    loads: [{ at: { point: [0, 70] } }],
  });
});

test('a size in other units restates the same problem', () => {
  const restated = resizeDomain(resizeDomain(presets['cantilever-hole'], [1.2, 80]), [1.2, 0.8]);
  expect(restated).toMatchObject({
    domain: { cells: [120, 80] },
    keep: [{ at: { circle: { center: [0.4, 0.4], radius: 0.26 } } }],
    filter: { radius: 0.03 },
  });
});

test('paint covers and uncovers shapes, and leaves nothing behind once it is undone by hand', () => {
  const bracket = presets['l-bracket'];
  const [open, corner] = [0, 9999];
  const painted = paintCells(paintCells(bracket, [open], 'solid'), [corner], 'free');
  expect([...passiveCells(painted)].filter((_, cell) => cell === open || cell === corner)).toEqual([
    1, -1,
  ]);
  expect(paintCells(paintCells(painted, [open], 'free'), [corner], 'void')).toEqual(bracket);
});

test('number fields read what people type', () => {
  expect(['0,4', '40%', '2.1e5', ' .5 ', '−3'].map(parseNumber)).toEqual([
    0.4, 0.4, 2.1e5, 0.5, -3,
  ]);
  for (const text of ['', 'abc', '1,000', '1.2.3']) expect(() => parseNumber(text)).toThrow();
});
