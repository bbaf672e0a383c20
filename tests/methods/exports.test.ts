// Every method through a link, every view and every file, and back in. tests/outside/ opens the
// files in other programs.
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { isDesign, methods, optimizes, viewsOf } from '../../src/methods/registry.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { expectArraysClose } from '../support/numbers.ts';
import { REFUSED, SMALL, smallProblem } from '../support/samples.ts';

test('no method is left out', () => {
  expect(SMALL.map(([name]) => presets[name].method).sort()).toEqual(
    methods.map(({ id }) => id).sort(),
  );
});

async function expectViews(result) {
  const { problem } = result;
  const pictures = new Set();
  for (const { id } of viewsOf(problem))
    pictures.add((await encode(result, 'png', { view: id, width: 120 })).join());
  expect(pictures.size).toBeGreaterThanOrEqual(viewsOf(problem).length - 1);
}

async function expectFilesToReturn(result) {
  const { problem, fields } = result;
  const back = async (format, options) => readContents(await encode(result, format, options));
  const refused = REFUSED[problem.method] ?? [];
  for (const format of refused) await expect(encode(result, format)).rejects.toThrow(/Save/);
  expect((await back('png', { width: 64 })).problem).toEqual(problem);
  expect((await back('stl')).model).toBeDefined();
  if (!isDesign(problem)) return;
  for (const format of ['csv', 'npy'])
    expectArraysClose((await back(format)).field.data, fields.density.data, 1e-12);
  expectArraysClose((await back('png', { raw: true })).field.data, fields.density.data, 0.01);
}

async function expectRoundTrips(name, changes) {
  const frames = [];
  const result = await optimize(smallProblem(name, changes), {
    onFrame: (frame) => frames.length < 2 && frames.push({ ...frame }),
  });
  const { problem } = result;
  expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
  const reopened = readContents(await encode(result, 'json')).result;
  expect(reopened).toEqual(JSON.parse(JSON.stringify(result)));

  await expectViews(reopened);
  await expectFilesToReturn(reopened);
  const film = await encode(result, 'gif', { frames, width: 64 });
  expect(String(Buffer.from(film.subarray(0, 6)))).toBe('GIF89a');

  if (!optimizes(problem)) return;
  const { frame } = new StoredRun(problem, { result: reopened });
  for (const stored of Object.keys(result.fields))
    expect([...frame.fields[stored]().data]).toEqual(reopened.fields[stored].data);
  // A density starts any method's run, and a design on a mesh its own method's.
  const next = isDesign(problem) ? presets['mbb-classic'] : problem;
  const resumed = await optimize(withChanges(next, { 'stop.maxIterations': 1 }), {
    start: reopened,
  });
  expect(resumed).toMatchObject({ steered: true, status: 'max-iterations' });
  if (isDesign(problem)) expect(frame.metrics.volume).toBeCloseTo(result.metrics.volume, 3);
}

// The first five have grids and meshes, designs and analyses.
test.each(SMALL.slice(0, 5))('%s', { tags: ['slow'] }, expectRoundTrips);
test.each(SMALL.slice(5))('%s', { tags: ['full'] }, expectRoundTrips);
