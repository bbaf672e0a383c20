import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { parseProblem, presets } from '../../src/index.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';

const changed = (changes) => parseProblem(withChanges(presets.mbb, changes));

test('a small change stays readable', () => {
  const hash = '#preset=mbb&domain.cells=[90,30]&volumeFraction=0.4&filter.type=density';
  expect(formatLink(parseLink(hash))).toBe(hash);
});

test.each([
  {},
  { 'material.young': 2e21 },
  {
    'loads.0.at': {
      box: [
        [0, 50],
        [9, 50],
      ],
    },
  },
  { 'loads.1': { at: { point: [4, 4] }, force: [1, 0] } },
  { 'supports.0': undefined },
  { description: undefined },
  { description: 'true' },
  { description: 'a&b=c #1 + 50 % <b>é</b>' },
  { title: 'Mine', units: 'SI' },
])('a link holds the whole of %j', (changes) => {
  const problem = changed(changes);
  expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
});

test('a link cut anywhere says so', { tags: ['slow'] }, () => {
  const hash = formatLink({ problem: changed({ title: 'Mine' }) });
  for (let end = '#problem='.length; end < hash.length - 2; end++) {
    expect(() => parseLink(hash.slice(0, end))).toThrow('cut short');
  }
  expect(() => parseLink(hash.replace('=1.', '=2.'))).toThrow('newer');
  expect(() => parseLink('#preset=mbbb')).toThrow('Did you mean "mbb"?');
});
