// Fields on a mesh, on their way into files and pictures.
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { meshFields } from '../../src/fem/assembly/sampling.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { isolinesOf } from '../../src/geometry/isolines.ts';
import { cellsIn } from '../../src/mesh/mesh.ts';
import { viewsOf } from '../../src/methods/registry.ts';
import { tracersOn } from '../../src/picture/mesh/tracers.ts';
import { readStl } from '../support/files.ts';
import { SQUARES } from '../support/meshes.ts';
import { expectRelative } from '../support/numbers.ts';

const run = (name, changes) => optimize(withChanges(presets[name], changes));
const step = await run('microfluidics-step', { 'domain.cells': [16, 2], 'refinement.levels': 1 });
const bend = await run('flow-bend', { 'domain.cells': [10, 10] });
const text = async (...inputs) => new TextDecoder().decode(await encode(...inputs));

test('an analysis has no objective, and its result reopens whole', async () => {
  expect(step).toMatchObject({ objective: null, history: [{ objective: null }, { volume: null }] });
  expect(readContents(await encode(step, 'json')).result).toEqual(step);
});

test('a CSV gives each node’s place with its value', async () => {
  const [heading, ...lines] = (await text(bend, 'csv', { field: 'velocity' })).trim().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  expect(heading).toBe('x,y,velocity_x,velocity_y');
  const middle = rows.find(([x, y]) => x === 0 && Math.abs(y - 0.8) < 0.051 && y >= 0.79);
  expect(middle[2]).toBeGreaterThan(0.7);
  expect(rows.filter(([, y]) => y === 1).every(([, , u, v]) => u === 0 && v === 0)).toBe(true);
});

test('a VTK file holds the mesh with its fields', async () => {
  const file = await text(step, 'vtu');
  const [nodes, cells] = [step.fields.nodes.shape[0], step.fields.cells.shape[0]];
  expect(file).toContain(`NumberOfPoints="${nodes}" NumberOfCells="${cells}"`);
  for (const name of ['velocity', 'pressure', 'error']) expect(file).toContain(`Name="${name}"`);
});

test('the STL of an analysis is its fluid', async () => {
  const { volume, openEdges, wrongNormals } = readStl(await encode(step, 'stl'));
  expectRelative(volume, 16 * 2 - 4, 1e-6);
  expect([openEdges, wrongNormals]).toEqual([0, 0]);
});

test(
  'each view is a picture of its own, which carries the problem',
  { tags: ['full'] },
  async () => {
    for (const result of [step, bend]) {
      const seen = new Set();
      for (const { id } of viewsOf(result.problem)) {
        const file = await encode(result, 'png', { view: id, width: 300 });
        expect(readContents(file).problem).toEqual(result.problem);
        seen.add(decode(file).data.join());
      }
      expect(seen.size).toBe(viewsOf(result.problem).length);
    }
  },
);

test.each([
  [{ 'fields.cells.data.0': 1e6 }, /cells does not list/],
  [{ 'fields.nodes': undefined }, /nodes is missing/],
  [{ 'fields.speed.data': [1, 2] }, /speed does not have a number/],
])('a result with %j says what is damaged', (changes, message) =>
  expect(encode(withChanges(step, changes), 'png')).rejects.toThrow(message),
);

test('formats of grids refuse a mesh, and name one that serves', () =>
  expect(encode(step, 'vti')).rejects.toThrow(/\.vtu or CSV/));

test('in a rigid rotation, a streamline is a circle that takes one period, and tracers ride it', () => {
  const mesh = SQUARES.triangles(16);
  const { nodes, cells } = meshFields(mesh);
  const fields = { nodes: nodes(), cells: cells() };
  const radiusOf = ([x, y]) => Math.hypot(x - 0.5, y - 0.5);
  const stream = Array.from(
    { length: fields.nodes.shape[0] },
    (_, node) => -(radiusOf(fields.nodes.data.slice(2 * node)) ** 2) / 2,
  );
  const lines = isolinesOf(fields, cellsIn(mesh), stream, [-(0.3 ** 2) / 2]);
  expect(lines).toHaveLength(1);
  expectRelative(lines[0].times.at(-1), 2 * Math.PI, 0.01);
  const [before, after] = [0, 0.1].map((phase) => tracersOn(lines, 1, phase));
  for (const speck of after) expectRelative(radiusOf(speck), 0.3, 0.01);
  // Anticlockwise, as u = ∂ψ/∂y has it.
  const [[x0, y0], [x1, y1]] = [before[0], after[0]];
  expect((x0 - 0.5) * (y1 - y0) - (y0 - 0.5) * (x1 - x0)).toBeGreaterThan(0);
});
