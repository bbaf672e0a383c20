// Features in methods that are not their home, on problems that are no presets. Each claim is checked on the result.
// @module-tag full
import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { analyse } from '../../src/methods/registry.ts';
import { box, point } from '../../src/problem/shapes.ts';

const fix = ['x', 'y'];
const BEAM = {
  domain: { cells: [48, 24] },
  supports: [{ at: box(0, 0, 0, 24), fix }],
  loads: [{ at: box(48, 9, 48, 15), force: [0, -1] }],
};
const CAP = {
  method: 'darcy',
  domain: { cells: [48, 24] },
  supports: [0, 41].map((x) => ({ at: box(x, 0, x + 7, 0), fix })),
  pressures: [{ at: box(7, 0, 41, 0), pressure: 1 }],
  vents: [box(0, 0, 0, 24), box(0, 24, 48, 24), box(48, 0, 48, 24)].map((at) => ({ at })),
  volumeFraction: 0.3,
};
const POROUS = { ...BEAM, method: 'porous', volumeFraction: 0.45 };
const LOCAL = { localVolume: { radius: 5, max: 0.7 } };

const reanalysed = ({ problem, fields }) =>
  Workspace.lend((workspace) => analyse(problem, fields.density, workspace, fields.design).metrics);

test.each([
  ['darcy', CAP],
  ['porous', POROUS],
  ['polygonal', { ...BEAM, method: 'polygonal', mesh: { count: 500 } }],
  ['compliance with a local volume', { ...BEAM, volumeFraction: 0.45, limits: LOCAL }],
])('in %s, a stress limit lowers the peak of the design that is returned', async (_, problem) => {
  const free = await optimize(withChanges(problem, { 'limits.stress': 1e6 }));
  const most = 0.9 * free.metrics.maxStress;
  const limited = await optimize(withChanges(problem, { 'limits.stress': most }));
  expect(limited.status).toBe('converged');
  expect(reanalysed(limited).maxStress).toBeLessThanOrEqual(1.005 * most);
  expect(limited.objective).toBeLessThan(1.2 * free.objective);
});

test('limits.localVolume holds in every disc, as counted cell by cell', async () => {
  const { status, fields } = await optimize({ ...BEAM, limits: LOCAL });
  const { data } = fields.density;
  const place = (e) => [e % 48, Math.floor(e / 48)];
  const local = data.map((_, e) => {
    const disc = data.filter((_, i) => Math.hypot(...place(i).map((x, k) => x - place(e)[k])) <= 5);
    return disc.reduce((sum, rho) => sum + rho) / disc.length;
  });
  expect(status).toBe('converged');
  expect(Math.max(...local)).toBeGreaterThan(0.68);
  expect(Math.max(...local)).toBeLessThanOrEqual(0.71);
});

test.each([CAP, POROUS])('in $method, a printed design has no cell that hangs', async (problem) => {
  const { status, fields } = await optimize({ ...problem, overhang: 'up' });
  const solid = fields.density.data.map((rho) => rho > 0.5);
  const stands = (e) =>
    [-1, 0, 1].some((k) => (e % 48) + k >= 0 && (e % 48) + k < 48 && solid[e - 48 + k]);
  expect(status).toBe('converged');
  expect(solid.filter((own, e) => own && e >= 48 && !stands(e))).toEqual([]);
  expect(solid.filter(Boolean).length).toBeGreaterThan(300);
});

test.each([CAP, POROUS])('in $method, a robust design counts its eroded copy', async (problem) => {
  const { status, objective, metrics } = await optimize({ ...problem, robust: true });
  expect(status).toBe('converged');
  expect(objective).toBeGreaterThan(1.02 * metrics.compliance);
  expect(objective).toBeLessThan(1.5 * metrics.compliance);
});

test.each([
  ['darcy', { ...CAP, 'pressures.0.at': box(7, 0, 25, 0), symmetry: ['x'] }],
  ['flow', { ...presets['flow-bend'], 'domain.cells': [16, 16], symmetry: ['x'] }],
  ['reanalysis', { ...presets['reanalysis-cantilever'], 'domain.cells': [24, 6], symmetry: ['x'] }],
])('in %s, a lopsided problem gets a mirrored design', async (_, changes) => {
  const { fields } = await optimize(withChanges({}, { ...changes, 'stop.maxIterations': 30 }));
  const {
    shape: [, width],
    data,
  } = fields.density;
  data.forEach((rho, e) => expect(rho).toBeCloseTo(data[e + width - 1 - 2 * (e % width)], 9));
  expect(Math.max(...data) - Math.min(...data)).toBeGreaterThan(0.3);
});

test('a least frequency is met at a price in stiffness', async () => {
  const problem = { ...BEAM, volumeFraction: 0.4, limits: { frequency: 1e-6 } };
  const free = await optimize(problem);
  const least = 1.1 * free.metrics.frequency;
  const limited = await optimize({ ...problem, limits: { frequency: least } });
  expect(limited.status).toBe('converged');
  expect(reanalysed(limited).frequency).toBeGreaterThanOrEqual(0.995 * least);
  expect(limited.objective).toBeGreaterThan(free.objective);
});

test('the least conductor that keeps a thermal compliance has the volume that gave it', async () => {
  const problem = withChanges(presets['heat-classic'], {
    'filter.type': 'density',
    'optimizer.type': 'mma',
  });
  const { objective } = await optimize(problem);
  const least = await optimize({
    ...problem,
    minimize: 'volume',
    limits: { compliance: objective },
  });
  expect(least.status).toBe('converged');
  expect(Math.abs(least.metrics.volume - problem.volumeFraction)).toBeLessThan(0.03);
});

test('polygons that carry only their own weight spend their material', async () => {
  const problem = { ...BEAM, method: 'polygonal', mesh: { count: 100 }, loads: [], gravity: 0.01 };
  expect((await optimize(problem)).metrics.volume).toBeCloseTo(0.4, 2);
});

test('an empty design is not called converged', async () => {
  const displacement = [{ at: point(48, 12), direction: [0, 1], max: 100 }];
  const { status, warnings } = await optimize({
    ...BEAM,
    minimize: 'volume',
    limits: { displacement },
  });
  expect([status, warnings[0]]).toEqual([
    'infeasible',
    expect.stringContaining('The design is empty'),
  ]);
});

test('both keys for a local volume are refused, and either alone poses the same problem', async () => {
  const short = { ...POROUS, stop: { maxIterations: 12 } };
  const own = { localVolume: { radius: 5, fraction: 0.7 } };
  expect(() => parseProblem({ ...short, ...own, limits: LOCAL })).toThrow(
    /limits.localVolume cannot be used/,
  );
  const [first, second] = [
    await optimize({ ...short, ...own }),
    await optimize({ ...short, limits: LOCAL }),
  ];
  expect(second.objective).toBe(first.objective);
});
