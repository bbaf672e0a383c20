// Every method that designs, through every view and every file.
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { fieldNames } from '../../src/io/export/field-names.ts';
import { fieldOf } from '../../src/io/export/fields.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { viewsOf } from '../../src/methods/registry.ts';
import { StoredRun } from '../../src/run/stored-run.ts';

test.each([
  ['polygonal-hook-three', { 'mesh.count': 200, 'domain.cells': [27, 40], 'filter.radius': 9 }],
  ['isogeometric-ring', { 'domain.cells': [16, 8], 'filter.radius': 6 }],
  ['phase-field-ring', { 'domain.cells': [12, 6], interfaceWeight: 12 }],
  ['semdot-cantilever', { 'domain.cells': [40, 20], 'filter.radius': 5 }],
  ['reanalysis-inverter', { 'domain.cells': [20, 10], 'filter.radius': 25 }],
  ['corotational-cantilever', { 'domain.cells': [24, 6], 'filter.radius': 0.06 }],
  ['positioner-stage', { 'domain.cells': [30, 15], 'filter.radius': 6 }],
  ['contact-c-shape', {}],
  [
    'airfoil-morphing',
    { 'domain.cells': [24, 5], 'wing.firstIterations': 4, 'stop.maxIterations': 8 },
  ],
  ['microstructure-bulk', { 'domain.cells': [12, 12], 'filter.radius': 0.15 }],
  ['piezo-resolved', { 'domain.cells': [32, 8], 'cell.across': 2, 'cell.resolution': 16 }],
  ['multiscale-lattice', { 'domain.cells': [16, 8], 'filter.radius': 0.7, 'transient.steps': 10 }],
  ['level-set-dome', { 'domain.cells': [28, 14] }],
])('%s', async (name, changes) => {
  const result = await optimize(
    withChanges(presets[name], { 'stop.maxIterations': 30, ...changes }),
  );
  const { problem } = result;
  expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
  const reopened = readContents(await encode(result, 'json')).result;
  expect(reopened).toEqual(result);
  const { frame } = new StoredRun(problem, { result: reopened });
  expect(frame.metrics.volume).toBeCloseTo(result.metrics.volume, 3);
  for (const stored of Object.keys(result.fields))
    expect([...frame.fields[stored]().data]).toEqual(result.fields[stored].data);

  const pictures = new Set();
  for (const { id } of viewsOf(problem))
    pictures.add((await encode(result, 'png', { view: id, width: 120 })).join());
  expect(pictures.size).toBeGreaterThanOrEqual(viewsOf(problem).length - 1);
  for (const field of fieldNames(problem))
    expect((await encode(result, 'npy', { field })).length).toBeGreaterThan(
      8 * Math.max(8, fieldOf(result, field).data.length),
    );
  for (const format of ['csv', 'vtu', 'svg', 'dxf', 'stl'])
    expect((await encode(result, format)).length).toBeGreaterThan(200);

  const simp = await optimize(
    { ...presets['mbb-classic'], stop: { maxIterations: 1 } },
    { start: result },
  );
  expect(simp).toMatchObject({ steered: true, status: 'max-iterations' });
});
