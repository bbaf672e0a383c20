// What users have stored must open in every later release. Never edit these samples.
// The numbers that a method reaches may change, and are in tests/methods/snapshots.test.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { parseLink } from '../../src/io/link.ts';
import { passiveCells } from '../../src/problem/selection.ts';

const bytes = (name) => readFileSync(new URL(`version-1/${name}`, import.meta.url));
const sample = (name) => String(bytes(name));
const stored = JSON.parse(sample('result.json'));

test.each([
  ['problem file', () => parseProblem(sample('problem.json'))],
  ['result file', () => parseProblem(sample('result.json'))],
  ['picture', () => readContents(bytes('picture.png')).problem],
  ['raw picture', () => readContents(bytes('raw.png')).problem],
  ['link', () => parseLink(sample('link.txt').trim()).problem],
])('a %s of version 1 opens whole', (_, open) => {
  expect(open()).toMatchObject(stored.problem);
});

test('a shape of version 1 keeps the cells that it kept', () => {
  const { problem, fields } = readContents(bytes('shaped.json')).result;
  expect(Array.from(passiveCells(problem), (state) => state === 0)).toEqual(
    fields.density.data.map((density) => density === 0),
  );
});

test('a result of version 1 serves as a start', async () => {
  const { history } = await optimize(stored, { start: sample('result.json') });
  expect(history[0].objective).toBeLessThan(stored.objective);
});

test.each(['result.json', 'picture.png', 'raw.png'])(
  '%s of version 1 gives up its design',
  (name) => {
    const { result, field } = readContents(bytes(name));
    const { data } = result?.fields.density ?? field;
    stored.fields.density.data.forEach((value, cell) =>
      expect(Math.abs(data[cell] - value)).toBeLessThanOrEqual(0.005),
    );
  },
);

test.each(readdirSync(new URL('version-1/methods', import.meta.url)))(
  'the result %s of version 1 opens whole and is drawn',
  { tags: ['full'] },
  async (name) => {
    const file = JSON.parse(sample(`methods/${name}`));
    const { result } = readContents(bytes(`methods/${name}`));
    expect(result).toMatchObject(file);
    expect(readContents(await encode(result, 'png', { width: 64 })).problem).toEqual(
      result.problem,
    );
  },
);

test('the presets of version 1, which links name, are the problems that they were', () => {
  const released = sample('presets.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(released.length).toBeGreaterThan(170);
  for (const [name, problem] of released)
    expect(JSON.parse(JSON.stringify(presets[name])), name).toMatchObject(problem);
});
