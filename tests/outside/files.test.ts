// Every method's files in readers that we did not write, and their files in ours.
// @module-tag full
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { encode, optimize, parseProblem } from '../../src/index.ts';
import { fieldNames, listedFieldNames } from '../../src/io/export/field-names.ts';
import { fieldOf } from '../../src/io/export/fields.ts';
import { isFlat } from '../../src/io/export/options.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { prepareStart } from '../../src/io/import/uses.ts';
import { product } from '../../src/mesh/grid.ts';
import { chartOf, isDesign, methods } from '../../src/methods/registry.ts';
import { bibliographyOf } from '../../src/evidence/sources.ts';
import { FIELD, PICTURE, readStl } from '../support/files.ts';
import { expectArraysClose, expectRelative } from '../support/numbers.ts';
import { outputOf, pythonWith, requireProgram } from '../support/programs.ts';
import { REFUSED, SMALL, smallProblem } from '../support/samples.ts';

let folder;
let samples;
afterAll(() => folder && rmSync(folder, { recursive: true }));
const pathOf = (name) => join((folder ??= mkdtempSync(join(tmpdir(), 'topoplay-'))), name);

/** Problems whose files differ in kind from those of their method's sample. */
const OTHERS = [
  ['cantilever-3d', { 'domain.cells': [14, 8, 6], 'filter.radius': 4, volumeFraction: 0.3 }],
  ['airfoil-morphing', { 'stop.maxIterations': 2 }],
  ['iceo-triangle', { 'domain.cells': [20, 10], 'stop.maxIterations': 6 }],
  ...Object.entries({
    coating: {},
    free: { 'outline.segments': 20, 'domain.cells': [4, 4] },
    reactions: { plot: 'impedance' },
    cell: { instants: 16, voltage: 5, 'domain.cells': [2, 6] },
  }).map(([name, changes]) => [
    `ac-pump-${name}`,
    { 'domain.cells': [2, 3], 'stop.maxIterations': 3, ...changes },
  ]),
  ['manifold-solid-torus', { 'domain.cells': [6, 6, 6] }],
  [
    'manifold-antenna-mobius',
    { 'domain.cells': [6, 6, 6], 'wave.wavelength': 5, 'wave.convexity': 0.01 },
  ],
];

async function solveAll() {
  const solved = [];
  for (const [name, changes] of [...SMALL, ...OTHERS]) {
    const frames = [];
    const onFrame = (frame) => frames.length < 2 && frames.push({ ...frame });
    const result = await optimize(smallProblem(name, changes), { onFrame });
    solved.push({ name: `${name}-${solved.length}`, result, problem: result.problem, frames });
  }
  return solved;
}

/** Text has no −0. */
const plain = (values) => Array.from(values, (value) => value + 0);

const isSolid = ({ domain }) => domain.cells.length === 3;

/** A file of each sample that the format can hold, or one for each of the options. */
async function exported(format, optionsOf = () => [{}]) {
  const files = [];
  for (const sample of await (samples ??= solveAll())) {
    const { name, result, problem } = sample;
    if (REFUSED[problem.method]?.includes(format)) continue;
    if (isSolid(problem) && isFlat(problem, format, {})) continue;
    for (const options of optionsOf(sample)) {
      const path = pathOf(`${name}-${files.length}.${format}`);
      writeFileSync(path, await encode(result, format, options));
      files.push({ ...sample, path, options });
    }
  }
  expect(files.length).toBeGreaterThan(15);
  return files;
}

/** Each file with what a Python module finds in it. */
async function opened(context, module, format, optionsOf) {
  const python = pythonWith(context, module);
  const files = await exported(format, optionsOf);
  const paths = files.map(({ path }) => path);
  const found = JSON.parse(outputOf(python, 'tests/outside/read.py', module, ...paths));
  return files.map((file, k) => ({ ...file, found: found[k] }));
}

/** Of a design whose density fills its box. */
function materialOf({ problem, result }) {
  if (!isDesign(problem) || chartOf(problem)) return undefined;
  const { data } = result.fields.density;
  return (product(problem.domain.size) * data.reduce((sum, value) => sum + value)) / data.length;
}

/** Every array that bears the name of a field has its sum. */
function expectSums({ name, result, found }) {
  const known = fieldNames(result.problem).filter((field) => field in found.sums);
  expect(known.length, name).toBeGreaterThan(0);
  for (const field of known) {
    const values = Array.from(fieldOf(result, field).data);
    // A density is carried over to the method's own mesh.
    if (field === 'density' && values.length !== found.cells) continue;
    const [sum, size] = [(value) => value, Math.abs].map((of) =>
      values.reduce((total, value) => total + of(value), 0),
    );
    expect(Math.abs(found.sums[field] - sum), `${field} of ${name}`).toBeLessThanOrEqual(
      1e-9 * size,
    );
  }
}

test('NumPy loads every field, and each density’s table, to the last bit', async (context) => {
  const files = [
    ...(await opened(context, 'numpy', 'npy', ({ problem }) =>
      fieldNames(problem).map((field) => ({ field })),
    )),
    ...(await opened(context, 'numpy', 'csv', ({ problem }) => (isDesign(problem) ? [{}] : []))),
  ];
  for (const { name, result, options, found } of files) {
    const { shape, data } = fieldOf(result, options.field);
    expect([found.shape, plain(found.data)], name).toEqual([shape, plain(data)]);
  }
});

test('NumPy loads each table of a mesh, whose last columns are its field', async (context) => {
  const optionsOf = ({ problem }) => listedFieldNames(problem).map((field) => ({ field }));
  for (const { name, result, options, found } of await opened(context, 'numpy', 'csv', optionsOf)) {
    const {
      shape: [rows, columns = 1],
      data,
    } = fieldOf(result, options.field);
    const width = found.shape[1];
    const values = found.data.filter((_, k) => k % width >= width - columns);
    expect([found.shape[0], plain(values)], `${options.field} of ${name}`).toEqual([
      rows,
      plain(data),
    ]);
  }
});

test('meshio reads each mesh with its fields', async (context) => {
  (await opened(context, 'meshio', 'vtu')).forEach(expectSums);
});

test.for(['vti', 'vtu'])(
  'VTK reads each %s, whose cells hold the design’s volume',
  async (format, context) => {
    for (const file of await opened(context, 'vtkmodules', format)) {
      const { name, found } = file;
      expect(found.complaints, name).toEqual([]);
      expect(found.smallestCell, name).toBeGreaterThan(0);
      expectSums(file);
      if (found.material !== null && materialOf(file))
        expectRelative(found.material, materialOf(file), 1e-9);
    }
  },
);

test.for([
  ['ezdxf', 'dxf', { errors: 0, open: 0, repeats: 0 }],
  ['xml', 'svg', {}],
])(
  '%s finds closed outlines in each %s, with the solid’s area',
  async ([module, format, sound], context) => {
    for (const { name, result, found } of await opened(context, module, format)) {
      expect(found, name).toMatchObject(sound);
      const { volume } = readStl(await encode(result, 'stl'));
      expectRelative(found.area * result.problem.domain.thickness, volume, 1e-4);
    }
  },
);

test('admesh finds nothing to mend in any STL, and the design’s volume', async (context) => {
  requireProgram(context, 'admesh');
  for (const file of await exported('stl')) {
    const { name, path, problem } = file;
    const { volume, wrongNormals } = readStl(readFileSync(path));
    // It prints six decimals, so the part is scaled to a volume of 1,000.
    const report = outputOf('admesh', `--scale=${Math.cbrt(1000 / volume)}`, path);
    const figure = (label) => Number(new RegExp(`${label} *: *(\\S+)`).exec(report)[1]);
    const faults = [
      'Total disconnected facets',
      'Degenerate facets',
      'Facets removed',
      'Facets added',
      'Facets reversed',
      'Backwards edges',
    ];
    expect([...faults.map(figure), wrongNormals], name).toEqual(Array(7).fill(0));
    expectRelative(figure('Volume'), 1000, 1e-3);
    const depth = isSolid(problem) ? 1 : problem.domain.thickness;
    if (materialOf(file)) expectRelative(volume, depth * materialOf(file), 0.05);
  }
});

test.for(['png', 'gif'])('Pillow draws each %s', async (format, context) => {
  const optionsOf = ({ frames }) => [{ width: 96, ...(format === 'gif' && { frames }) }];
  for (const { name, result, found } of await opened(context, 'PIL', format, optionsOf)) {
    const frames = format === 'gif' ? Math.min(3, result.iterations) : 1;
    expect(found, name).toMatchObject({ width: 96, frames });
    expect(found.colours, name).toBeGreaterThan(8);
  }
});

test('pybtex reads every source', async (context) => {
  const python = pythonWith(context, 'pybtex');
  const lessons = await Promise.all(methods.map((method) => method.loadLesson()));
  const sources = lessons.flatMap(({ lesson }) => lesson.sources);
  writeFileSync(pathOf('all.bib'), bibliographyOf(sources));
  expect(
    JSON.parse(outputOf(python, 'tests/outside/read.py', 'pybtex', pathOf('all.bib'))),
  ).toEqual([new Set(sources.map(({ title }) => title)).size]);
});

test('what SciPy and NumPy save is read the right way up', (context) => {
  const python = pythonWith(context, 'scipy');
  mkdirSync(pathOf('saved'));
  outputOf(python, 'tests/outside/write.py', pathOf('saved'), JSON.stringify(PICTURE));
  const names = readdirSync(pathOf('saved'));
  expect(names).toHaveLength(7);
  for (const name of names) {
    const contents = readContents(readFileSync(pathOf(`saved/${name}`)));
    const { design } = prepareStart(contents, parseProblem({ domain: { cells: [5, 3] } })).start;
    expect(design.shape, name).toEqual(FIELD.shape);
    expectArraysClose(design.data, FIELD.data, 1e-7);
  }
});
