import { expect, test } from 'vitest';
import { presetNamed } from '../../src/io/presets.ts';
import { lookOf } from '../../src/picture/painters.ts';
import { LIGHT } from '../../src/picture/palette.ts';
import { stillPicture } from '../../src/picture/still.ts';

function wordsOf(loads) {
  const problem = { ...presetNamed('mbb-classic'), loads };
  return stillPicture(lookOf(problem, {}, { id: 'outline', label: '' }, LIGHT), false).words;
}
const load = (x, number) => ({ at: { point: [x, 20] }, force: [0, -1], case: number });

test('loads carry the numbers of their cases, unless all act together', () => {
  expect(wordsOf([load(10, 3), load(40, 3)])).toEqual([]);
  const words = wordsOf([load(10, 7), load(40, 2)]);
  expect(words.map(({ text }) => text)).toEqual(['7', '2']);
  expect(words[0].at[0]).toBeLessThan(words[1].at[0]);
});

test('two cases on one arrow keep their numbers apart', () => {
  const [{ at: first, size }, { at: second }] = wordsOf([load(30, 1), load(30, 2)]);
  expect(Math.hypot(first[0] - second[0], first[1] - second[1])).toBeGreaterThan(size);
});
