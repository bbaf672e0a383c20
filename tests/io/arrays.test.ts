// Densities as other programs save them: flat vectors, NumPy's archives and MATLAB's files.
import { describe, expect, test } from 'vitest';
import { optimize, parseProblem } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { prepareStart } from '../../src/io/import/uses.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { BY_COLUMNS, FIELD, mat, npy, npz } from '../support/files.ts';

const beam = parseProblem({
  domain: { cells: [5, 3] },
  supports: [{ at: box(0, 0, 0, 3), fix: ['x', 'y'] }],
  loads: [{ at: point(5, 0), force: [0, -1] }],
  stop: { maxIterations: 1 },
});
const vector = npy('<f8', [15], Float64Array.from(BY_COLUMNS));
const startOf = (file, problem = beam) => prepareStart(readContents(file), problem);

function expectField({ shape, data }) {
  expect({ shape, data: [...data] }).toEqual(FIELD);
}

describe('a flat vector is read in top88’s order, with a note', () => {
  test.each(
    Object.entries({
      'a column': BY_COLUMNS.join('\n'),
      'a column under a heading, as pandas writes it': `,rho\n${BY_COLUMNS.map((value, k) => `${k},${value}`).join('\n')}`,
      'a row': BY_COLUMNS.join(' '),
      'a JSON list': JSON.stringify(BY_COLUMNS),
      'an array': Float64Array.from(BY_COLUMNS),
      NPY: vector,
      'NPY of one column': npy('<f8', [15, 1], Float64Array.from(BY_COLUMNS)),
      NPZ: npz({ arr_0: vector }),
      MAT: mat({ x: [[15, 1], BY_COLUMNS] }),
    }),
  )('%s', (_, file) => {
    const { start, notes } = startOf(file);
    expectField(start.design);
    expect(notes[0]).toContain('order of top88');
  });

  test('in 3D, layer after layer', () => {
    const box = parseProblem({ domain: { cells: [5, 3, 2] } });
    const { design } = startOf([...BY_COLUMNS, ...Array(15).fill(0)], box).start;
    expect([...design.data]).toEqual([...FIELD.data, ...Array(15).fill(0)]);
  });

  test('unless its count is not the grid’s', () => {
    expect(() => startOf('0.5\n0.25\n1')).toThrow('3 values, but the grid has 5 × 3 = 15 cells');
  });
});

test.each([false, true])(
  'a MATLAB matrix has its first row on top (compressed: %s)',
  (compressed) => {
    const workspace = {
      nelx: [[1, 1], [5]],
      x: [[3, 5], Array(15).fill(0.5)],
      xPhys: [[3, 5], BY_COLUMNS],
    };
    const { field, note } = readContents(mat(workspace, compressed));
    expectField(field);
    expect(note).toContain('"xPhys"');
  },
);

test('of arrays with other names, the only one that could be densities is taken', () => {
  const design = npy('<f8', [3, 5], Float64Array.from(FIELD.data));
  const history = npy('<f8', [3], Float64Array.of(900, 400, 300));
  const share = npy('<f8', [1], Float64Array.of(0.5));
  expectField(readContents(npz({ history, share, design })).field);
  expect(() => readContents(npz({ first: design, second: design }))).toThrow('first, second');
  expect(() => readContents(npz({ history, share }))).toThrow('No array holds');
});

test('a start that is faded says so in the result, and a run’s own does not', async () => {
  const { warnings } = await optimize(beam, { start: { ...FIELD, data: Array(15).fill(0.3) } });
  expect(warnings[0]).toContain('volume of 0.3 and the problem 0.5, so it was faded');
  expect((await optimize(beam, { start: await optimize(beam) })).warnings).toEqual([]);
});
