import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { assemble } from '../../src/fem/assembly/assemble.ts';
import { complexVariable } from '../../src/fem/assembly/complex.ts';
import { overCells } from '../../src/fem/elements/quadrature.ts';
import { lagrange } from '../../src/fem/elements/space.ts';
import { interpolate, Unknowns } from '../../src/fem/assembly/unknowns.ts';
import { encode, optimize, parseProblem, presets } from '../../src/index.ts';
import { silhouetteOf, solidOf } from '../../src/io/export/silhouette.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { cellsIn, outlineOf } from '../../src/mesh/mesh.ts';
import { momentsOf } from '../../src/mesh/polygon-mesh.ts';
import { volumeOf } from '../../src/geometry/surface.ts';
import { islandsBelow } from '../../src/methods/iceo/contour.ts';
import { islandsOf } from '../../src/methods/iceo/families.ts';
import { nernstPlanck } from '../../src/methods/iceo/laws.ts';
import { porousPump } from '../../src/methods/iceo/porous-pump.ts';
import { METAL } from '../../src/methods/iceo/pump.ts';
import { fittedMesh } from '../../src/methods/iceo/sharp-pump.ts';
import { variablesOf } from '../../src/methods/iceo/variables.ts';
import { viewsOf } from '../../src/methods/registry.ts';
import { StoredRun } from '../../src/run/stored-run.ts';
import { SQUARES } from '../support/meshes.ts';
import { expectRelative, expectTrueGradient, holds, randomArray } from '../support/numbers.ts';
import { areaOf } from '../support/figures.ts';

const coarse = (name, changes = {}) =>
  parseProblem(withChanges(presets[name], { 'domain.cells': [20, 10], ...changes }));

const sum = (values) => values.reduce((total, value) => total + value, 0);

function expectFitted(problem, islands) {
  const mesh = fittedMesh(problem, islands);
  const areas = (region) => cellsIn(mesh, region).map((e) => momentsOf(outlineOf(mesh, e)).area);
  expect(Math.min(...areas())).toBeGreaterThan(0);
  expect(sum(areas())).toBeCloseTo(2, 10);
  expect(sum(areas(METAL))).toBeCloseTo(sum(islands.map((each) => momentsOf(each).area)), 10);
  expect(mesh.boundaries.left.length).toBe(mesh.boundaries.right.length);
}

test(
  'the gradient is true at every node, through all three uses of the design',
  { tags: ['slow'] },
  () => {
    const problem = coarse('iceo-pump', { 'domain.cells': [10, 5], 'box.length': 0.8 });
    const { netFlow } = porousPump(problem, new Workspace());
    expectTrueGradient(netFlow, randomArray(12, 4, 0.05, 0.7), 1e-5);
  },
);

test(
  'an empty channel is still, under the pressure of its charged layer',
  { tags: ['slow'] },
  async () => {
    const { metrics, fields } = await optimize({
      ...coarse('iceo-pump', { 'initial.gamma': 1, frequency: 0.01, debyeLength: 0.2 }),
      stop: { maxIterations: 1 },
    });
    expect(metrics.peakSpeed).toBeLessThan(1e-9);
    // So slow a field leaves P = −Φ, and the pressure is P²/4δ².
    expectRelative(Math.max(...fields.pressure.data), 1 / (4 * 0.2 ** 2), 1e-3);
  },
);

test('with no field, ions that shun the solid by Boltzmann’s factor stay where they are', () => {
  const mesh = SQUARES.triangles(16);
  const space = lagrange(mesh, 2);
  const unknowns = new Unknowns({ solid: space, a: space, b: space, c: space, d: space });
  const { solid, a, b, c, d } = unknowns.fields;
  const layer = { solid, potential: complexVariable(a, b), charge: complexVariable(c, d) };
  const state = new Float64Array(unknowns.count);
  interpolate(state, solid, ([x, y]) => (x + y) / 2);
  for (const part of [c, d]) interpolate(state, part, ([x, y]) => Math.exp((-3 * (x + y)) / 2));
  const [balanced, unhindered] = [3, 0].map((barrier) => {
    const law = nernstPlanck(layer, { barrier, frequency: 0, debyeLength: 1 });
    const residual = new Float64Array(state.length);
    assemble(unknowns, [{ over: overCells(mesh), law }], state, residual);
    return Math.hypot(...residual);
  });
  expect(balanced).toBeLessThan(0.01 * unhindered);
});

test('the contour of any design is meshed, with its area', { tags: ['slow'] }, () => {
  const problem = coarse('iceo-wide', { 'domain.cells': [16, 8] });
  const { shape, pump, netFlow } = porousPump(problem, new Workspace());
  holds(
    fc.property(fc.nat(), (seed) => {
      netFlow(randomArray(shape[0] * shape[1], seed).map((share) => share ** 8));
      expectFitted(problem, islandsBelow(pump, 0.95, 1 / 8));
    }),
    6,
  );
});

test.each(['triangle', 'quadrilateral', 'harmonic', 'radial'])(
  'any %s that fits is meshed, with its area',
  { tags: ['slow'] },
  (shape) => {
    const problem = coarse(`iceo-${shape}`);
    const variables = variablesOf(problem);
    holds(
      fc.property(fc.nat(), (seed) => {
        const shares = randomArray(variables.length, seed);
        const values = variables.map(({ least, most }, k) => least + shares[k] * (most - least));
        const islands = islandsOf(problem, values);
        fc.pre(islands !== undefined);
        expectFitted(problem, islands);
      }),
      4,
    );
  },
);

test(
  'the trefoil is exported with its area, and its streamlines carry its flow',
  { tags: ['slow'] },
  async () => {
    const result = await optimize(coarse('iceo-trefoil'));
    const { figure, extent } = silhouetteOf(result, {});
    expectRelative(areaOf(figure), Math.PI * 0.24 ** 2 * (1 + 0.5 ** 2 / 2), 0.02);
    expect(extent.flat()).toEqual([-1, -1, 1, 1]);
    const { nodes, stream } = result.fields;
    const top = stream.data.filter((_, node) => nodes.data[2 * node + 1] === 1);
    expectRelative(sum(top) / top.length, result.metrics.netFlow, 0.05);
  },
);

test(
  'a faint design is exported where it turns to metal, and checked as it stands',
  { tags: ['slow'] },
  async () => {
    const faint = coarse('iceo-pump', { 'initial.gamma': 0.9, 'stop.maxIterations': 1 });
    const porous = await optimize(faint);
    // 1 − γ falls from 0.1 to 0 across the box's outer cells, which are 0.1 wide, and is bilinear in its corners.
    const corner = (share) => 0.01 * (share - share ** 2 + share * Math.log(share));
    const areaAt = (level) => (0.6 - 2 * level) * (1.6 - 2 * level) + 4 * corner(10 * level);
    expectRelative(areaOf(silhouetteOf(porous, {}).figure), areaAt(0.02), 0.005);
    await expect(encode(porous, 'svg', { level: 0.5 })).rejects.toThrow(/no solid at that level/);

    const sharp = await optimize({ ...faint, walls: 'sharp', stop: {} }, { start: porous });
    expect(sharp).toMatchObject({ iterations: 1, status: 'stopped' });
    expectRelative(volumeOf(solidOf(sharp, {})), areaAt(0.05), 0.01);
    const empty = await optimize({ ...faint, walls: 'sharp', contour: 0.5 });
    expect(empty.warnings.join()).toContain('empty channel');
  },
);

test.each([
  ['iceo-pump', { 'stop.maxIterations': 8 }],
  ['iceo-triangle', { 'stop.maxIterations': 6 }],
])(
  '%s improves, and goes through a link, its result file and every view',
  { tags: ['full'] },
  async (name, changes) => {
    const result = await optimize(coarse(name, changes));
    const { problem, history } = result;
    expect(result.objective).toBeLessThan(history[0].objective - 1e-5);
    expect(result.metrics.flowRate).toBe(-result.objective);
    expect(parseLink(formatLink({ problem })).problem).toEqual(problem);
    const reopened = readContents(await encode(result, 'json')).result;
    expect(reopened).toEqual(result);
    const { frame } = new StoredRun(problem, { result: reopened });
    for (const [field, { data }] of Object.entries(result.fields))
      expect(frame.fields[field]().data.join()).toBe(data.join());

    const pictures = new Set();
    for (const { id } of viewsOf(problem))
      pictures.add((await encode(result, 'png', { view: id, width: 80 })).join());
    expect(pictures.size).toBe(viewsOf(problem).length);

    const again = await optimize({ ...problem, stop: { maxIterations: 1 } }, { start: reopened });
    expectRelative(again.objective, result.objective, 1e-7);
  },
);

test.each([
  ['iceo-pump', { 'box.length': 3 }, /more than the channel’s period/],
  ['iceo-pump', { 'domain.size': [1, 2] }, /from 1 to 8 times/],
  ['iceo-pump', { 'domain.cells': [4, 2] }, /Raise the resolution/],
  ['iceo-triangle', { 'initial.variables': [1] }, /each of base, height/],
  ['iceo-triangle', { 'initial.variables': [1, 2] }, /height starts at 2/],
  ['iceo-triangle', { 'initial.variables': [1.8, 1] }, /leave the channel/],
])('%s with %j is refused with its cause', async (name, changes, message) => {
  await expect(optimize(withChanges(presets[name], changes))).rejects.toThrow(message);
});
