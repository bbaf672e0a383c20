// What the three methods for pressure have in common.
import { describe, expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { encode, optimize, presets } from '../../src/index.ts';
import { readContents } from '../../src/io/import/contents.ts';
import { formatLink, parseLink } from '../../src/io/link.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { forceArrows } from '../../src/picture/layers/forces.ts';
import { solveSample } from '../../src/run/samples.ts';
import { expectRelative } from '../support/numbers.ts';

await Promise.all(['darcy', 'level-set', 'three-phase'].map(loadEngine));

describe.each(['darcy', 'level-set', 'three-phase'])('%s', (method) => {
  const dome = presets[`${method}-dome`];
  const brief = (changes) => optimize(withChanges(dome, { ...changes, 'stop.maxIterations': 8 }));

  test(
    'finds a round arch that is dry inside, with arrows that press on it from outside',
    { tags: ['full'] },
    () => {
      const { fields, objective } = solveSample(dome);
      const crown = [...Array(28).keys()].filter((row) => fields.density.data[56 * row + 28] > 0.5);
      expect(crown.at(-1) - crown[0] + 1).toBe(crown.length);
      expect(crown[0]).toBeGreaterThan(12);
      expect(fields.pressure.data[5 * fields.pressure.shape[1] + 28]).toBeLessThan(1e-3);
      expectRelative(objective, 12000, 0.2);
      const arrows = forceArrows(fields.force, [56, 28]).filter(({ at }) => at[1] > 5);
      expect(arrows.length).toBeGreaterThan(10);
      for (const { at, force } of arrows)
        expect(force[0] * (at[0] - 28) + force[1] * at[1]).toBeLessThan(0);
    },
  );

  test('gives the same design in other units', { tags: ['slow'] }, async () => {
    const pressures = dome.pressures.map(({ at }) => ({ at, pressure: 2 ** 17 }));
    const plain = await brief({ ...('perimeterWeight' in dome && { perimeterWeight: 0 }) });
    const real = await optimize(
      withChanges(plain.problem, { pressures, 'material.young': 2 ** 37 }),
    );
    expectRelative(real.objective, plain.objective / 8, 1e-5);
  });

  test(
    'goes through a link, and through its result, picture and VTK file',
    { tags: ['full'] },
    async () => {
      const result = await brief({ volumeFraction: 0.5, 'material.poisson': 0.2 });
      expect(parseLink(formatLink({ problem: result.problem })).problem).toEqual(result.problem);
      expect(readContents(await encode(result, 'json')).result).toEqual(result);
      expect(
        readContents(await encode(result, 'png', { view: 'pressure', width: 200 })).problem,
      ).toEqual(result.problem);
      expect(new TextDecoder().decode(await encode(result, 'vti'))).toMatch(
        /Name="force" NumberOfComponents="3"/,
      );
    },
  );

  test.each([
    [{ pressures: [] }, /no pressure.*Add/],
    [{ pressures: [{ at: box(0, 28, 56, 28), pressure: 0 }] }, /no pressure.*raise/],
    [{ vents: [] }, /no vent.*Add/],
    [{ 'vents.0.at': point(90, 0) }, /Vent 1 lies outside the domain/],
    [{ supports: [] }, /no supports/],
  ])('refuses %j', (changes, message) => expect(brief(changes)).rejects.toThrow(message));
});

const changed = (name, changes) => optimize(withChanges(presets[name], changes));
const slot = { keep: [{ at: box(26, 0, 30, 28), as: 'void' }] };

test.each([
  ['darcy-dome', slot, 'no wall can part them'],
  ['level-set-dome', slot, 'no wall can part them'],
  ['three-phase-dome', slot, 'no wall can part them'],
  ['level-set-dome', { 'domain.cells': [4, 4, 4] }, 'in the plane'],
  ['three-phase-dome', { 'domain.cells': [4, 4, 4] }, 'in the plane'],
  ['three-phase-dome', { 'pressures.0.pressure': 3 }, 'one pressure'],
  ['level-set-mbb', { 'initial.holes': 0 }, 'no boundary to move'],
  ['level-set-beam-support', { 'pressures.0.at': point(0, 35) }, 'needs a line'],
])('%s refuses %j', (name, changes, message) =>
  expect(changed(name, changes)).rejects.toThrow(message),
);

test.each(['darcy', 'level-set'])(
  '%s keeps a wall between two pressures',
  { tags: ['slow'] },
  async (method) => {
    const { metrics, objective } = await changed(`${method}-dome`, {
      'domain.cells': [28, 14],
      supports: [0, 56].map((x) => ({ at: box(x, 0, x, 28), fix: ['x', 'y'] })),
      pressures: [28, 0].map((y) => ({ at: box(0, y, 56, y), pressure: y ? 2 : 1 })),
      vents: [],
    });
    expect(metrics.volume).toBeCloseTo(0.3, 2);
    expect(metrics.forceY).toBeCloseTo(-56, 3);
    expect(objective).toBeGreaterThan(1000);
  },
);

test(
  'a level set reaches its volume under kept solid, which stays whole',
  { tags: ['full'] },
  async () => {
    const { metrics, status } = await changed('level-set-dome', {
      keep: [{ at: box(0, 26, 56, 28), as: 'solid' }],
    });
    expect(status).toBe('converged');
    expect(metrics.volume).toBeCloseTo(0.3, 2);
  },
);

test('a seeping design that seals nothing says so', async () => {
  const result = await changed('darcy-dome', {
    volumeFraction: 0.1,
    'stop.change': 1,
    'optimizer.move': 1e-3,
    'stop.maxIterations': 1,
  });
  expect(result.warnings.join()).toContain('It leaks');
});
