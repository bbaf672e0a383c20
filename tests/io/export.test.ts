import { Ajv } from 'ajv';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { elementCode, iframeCode, parseSiteAddress, singleFile } from '../../src/io/embed-code.ts';
import { formatCsv } from '../../src/io/export/tables.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { JSON_SCHEMAS } from '../../src/io/json-schema.ts';
import { methods } from '../../src/methods/registry.ts';
import { bibliographyOf, bibtexOf } from '../../src/evidence/sources.ts';
import { readStl } from '../support/files.ts';
import { expectRelative } from '../support/numbers.ts';

const MARKUP = '</title></script><img src=x onerror="alert(1)"> & ü';
const beam = { ...presets['mbb-classic'], title: MARKUP, units: { length: 'mm' } };
const frames = [];
const result = await optimize(
  {
    ...beam,
    domain: { cells: [45, 20], size: [60, 20], thickness: 2.5 },
    stop: { maxIterations: 30 },
  },
  { onFrame: (frame) => frames.push({ ...frame }) },
);
const { density } = result.fields;
const volume = result.metrics.volume * 60 * 20 * 2.5;
const text = async (...inputs) => new TextDecoder().decode(await encode(result, ...inputs));

const area = (loops) =>
  loops
    .flatMap((loop) => loop.map(([x, y], k) => [x, y, ...loop[(k + 1) % loop.length]]))
    .reduce((sum, [x, y, u, v]) => sum + (x * v - y * u) / 2, 0);

test.each([
  ['csv', {}, 0],
  ['npy', {}, 0],
  ['png', { raw: true }, 0.5 / 255],
  ['png', { width: 200, view: 'stress' }, 0.005],
])('%s %o comes back the right way up', { tags: ['slow'] }, async (format, options, tolerance) => {
  const { field, problem } = readContents(await encode(result, format, options));
  expect(field.shape).toEqual([20, 45]);
  expect(
    Math.max(...density.data.map((value, cell) => Math.abs(value - field.data[cell]))),
  ).toBeLessThanOrEqual(tolerance + 1e-17);
  expect(problem).toEqual(format === 'png' ? result.problem : undefined);
});

test('a result comes back whole, and a picture stands for its problem', async () => {
  expect(readContents(await encode(result, 'json')).result).toEqual(result);
  expect(parseProblem(await encode(result, 'png', { width: 100 }))).toEqual(result.problem);
});

// The beam is solid in its lower right corner and empty in its upper right one.
test('tables and raw pictures begin at the top, arrays at the origin', async () => {
  const rows = (await text('csv'))
    .trim()
    .split('\n')
    .map((line) => line.split(',').map(Number));
  expect([rows[0][44], rows[19][44]].map(Math.round)).toEqual([0, 1]);
  const { data } = decode(await encode(result, 'png', { raw: true }));
  expect([data[44], data.at(-1)]).toEqual([255, 0]);
  const array = await encode(result, 'npy');
  expect([...new Float64Array(array.slice(-8 * 900).buffer)]).toEqual(density.data);
});

test('the history is a table of every iteration', async () => {
  const lines = (await text('csv', { history: true })).trim().split('\n');
  expect(lines[0]).toBe('iteration,objective,volume,change,seconds');
  expect(lines.slice(1).map((line) => Number(line.split(',')[1]))).toEqual(
    result.history.map(({ objective }) => objective),
  );
});

test.each(['vti', 'vtu'])(
  '%s holds the density, and a displacement that does the compliance’s work',
  async (format) => {
    const xml = await text(format);
    const array = (name) => {
      const bytes = Buffer.from(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(xml)[1], 'base64');
      expect(bytes.readUInt32LE()).toBe(bytes.length - 4);
      return [...new Float64Array(new Uint8Array(bytes.subarray(4)).buffer)];
    };
    expect(array('density')).toEqual(density.data);
    expectRelative(-array('displacement')[3 * 46 * 20 + 1], result.objective, 0.01);
  },
);

test.each([
  [false, 0, 1],
  [true, -60, 2],
])(
  'the STL is closed, faces outwards and is to scale (mirror: %s)',
  { tags: ['slow'] },
  async (mirror, left, copies) => {
    const solid = readStl(await encode(result, 'stl', { mirror }));
    expect(solid).toMatchObject({
      openEdges: 0,
      wrongNormals: 0,
      lower: [left, 0, 0],
      upper: [60, 20, 2.5],
    });
    expectRelative(solid.volume, copies * volume, 0.011);
  },
);

test('a grey design keeps its volume too', { tags: ['slow'] }, async () => {
  const grey = await optimize({ ...beam, volumeFraction: 0.2, stop: { maxIterations: 3 } });
  expectRelative(readStl(await encode(grey, 'stl')).volume, grey.metrics.volume * 1200, 0.05);
});

test('SVG and DXF have the same outline, each the right way up', async () => {
  const svg = await text('svg');
  const drawn = svg.match(/M[^Z]*Z/g).map((loop) =>
    loop
      .slice(1, -1)
      .split('L')
      .map((point) => point.split(' ').map(Number)),
  );
  const cut = (await text('dxf'))
    .split('POLYLINE')
    .slice(1)
    .map((part) =>
      [...part.matchAll(/VERTEX\n.*\n.*\n 10\n(.*)\n 20\n(.*)/g)].map(([, x, y]) => [
        Number(x),
        Number(y),
      ]),
    );
  expect(svg).toContain('width="60mm" height="20mm"');
  expectRelative(2.5 * area(cut), volume, 0.011);
  expectRelative(-area(drawn), area(cut), 1e-5);
  expect(cut.flat()).toContainEqual([60, 0]);
  expect(cut.flat()).not.toContainEqual([60, 20]);
  expect(drawn.flat()).toContainEqual([60, 20]);
});

test('a GIF has a picture for each frame, and needs the run', { tags: ['slow'] }, async () => {
  const gif = Buffer.from(await encode(result, 'gif', { frames, width: 120 }));
  expect([gif.toString('latin1', 0, 6), gif.readUInt16LE(6)]).toEqual(['GIF89a', 120]);
  expect(gif.toString('hex').match(/21f904.{8}002c0000000078/g)).toHaveLength(30);
  await expect(encode(result, 'gif')).rejects.toThrow('only from a run');
});

test('other fields are analysed afresh, and wrong ones are named', async () => {
  expect((await text('csv', { field: 'stress' })).trim().split('\n')).toHaveLength(20);
  await expect(encode(result, 'csv', { field: 'stres' })).rejects.toThrow('Did you mean "stress"?');
  await expect(encode(result, 'csv', { field: 'displacement' })).rejects.toThrow('NPY or VTK');
});

test('a user’s text stays text', async () => {
  const link = { problem: result.problem, caption: MARKUP };
  const site = 'https://example.edu/';
  for (const code of [
    await text('svg'),
    iframeCode(link, site, 400),
    elementCode(link, site),
    singleFile(link, ''),
  ])
    expect(code).not.toMatch(/<img|onerror="/);
  expect(formatCsv([['=1+1', '@x', 'a,"b"', -1]])).toBe(`'=1+1,'@x,"a,""b""",-1\n`);
});

test('a public address becomes the site’s folder', () => {
  for (const typed of ['example.edu/me/play', ' https://example.edu/me/play/index.html#preset=mbb'])
    expect(parseSiteAddress(typed)).toBe('https://example.edu/me/play/');
  for (const typed of ['javascript:alert(1)', 'my site'])
    expect(() => parseSiteAddress(typed)).toThrow('not a web address');
});

test('the JSON Schemas take our files, and refuse wrong ones', { tags: ['full'] }, () => {
  const [isProblem, isResult] = Object.values(JSON_SCHEMAS).map((make) =>
    new Ajv({ strict: false }).compile(make()),
  );
  for (const preset of [
    ...Object.values(presets),
    ...methods.flatMap((method) => Object.values(method.presets)),
  ])
    expect(isProblem(preset)).toBe(true);
  const labelled = { $schema: 'problem.schema.json', ...beam };
  expect([isProblem(labelled), isResult(result)]).toEqual([true, true]);
  expect(parseProblem(labelled)).toEqual(parseProblem(beam));
  for (const wrong of [{ volumeFraction: 40 }, { penalti: 3 }, { keep: [{ at: {}, as: 'void' }] }])
    expect(isProblem({ ...beam, ...wrong })).toBe(false);
});

test('every method has BibTeX for its sources, in ASCII', async () => {
  const lessons = await Promise.all(methods.map((method) => method.loadLesson()));
  for (const source of lessons.flatMap(({ lesson }) => lesson.sources))
    expect(bibtexOf(source)).toMatch(
      /^@(article|book)\{[a-z]+\d{4}[a-z]+,\n( {2}[a-z]+ = \{[ -~]+\},\n){4,}\}$/,
    );
});

test('a bibliography has each source once, under a key of its own', async () => {
  const lessons = await Promise.all(methods.map((method) => method.loadLesson()));
  const sources = lessons.flatMap(({ lesson }) => lesson.sources);
  const keys = bibliographyOf([...sources, ...structuredClone(sources)]).match(/(?<=^@\w+\{)\w+/gm);
  expect(new Set(keys).size).toBe(keys.length);
  expect(keys).toHaveLength(new Set(sources.map(({ title }) => title)).size);
});
