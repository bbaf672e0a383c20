import { describe, expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { loadEngine, methods, warningsOf } from '../../src/methods/registry.ts';

async function warningsFor(name, changes) {
  const problem = parseProblem(withChanges(presets[name], changes));
  await loadEngine(problem.method);
  return warningsOf(problem).join('\n');
}

describe('keys and units', { tags: ['slow'] }, () => {
  test.each([
    ['level-set-dome', 'material.voidRatio', 0.05],
    ['phase-field-cantilever', 'material.voidRatio', 0.05],
    ['isogeometric-cantilever', 'loads.0.spread', 'equal'],
    ['cantilever-3d', 'domain.thickness', 3],
    ['corotational-plate', 'material.plane', 'strain'],
    ['flow-bend', 'domain.thickness', 3],
    ['darcy-arch', 'scaling', 7],
    ['three-phase-dome', 'liftUp', 0.2],
  ])('%s says that %s has no effect', async (name, key, value) => {
    expect(await warningsFor(name, { [key]: value })).toContain(`${key} has no effect`);
  });

  test('no preset sets a key in vain', async () => {
    for (const name of Object.keys(presets)) expect(await warningsFor(name, {}), name).toBe('');
  });

  test('a density that cannot be in the problem’s units is named', async () => {
    const steel = { 'material.young': 210_000, units: 'mm, N, MPa' };
    const withDensity = (density) =>
      warningsFor('arch-weight', { ...steel, 'material.density': density });
    expect(await withDensity(undefined)).toContain('material.density is 1');
    expect(await withDensity(7850)).toContain('tonnes');
    expect(await withDensity(7.85e-9)).toBe('');
    expect(await warningsFor('mbb', steel)).toBe('');
  });

  test.each([
    ['piezo-beam', { length: 'cm' }, 'cm'],
    ['piezo-beam', 'm, kN, GPa', 'kN and GPa'],
    ['airfoil-morphing', { length: 'in', stress: 'psi' }, 'in and psi'],
  ])('%s refuses the units %j', async (name, units, named) => {
    await expect(optimize({ ...presets[name], units })).rejects.toThrow(`units are ${named}.`);
  });

  test('a wing in millimetres that is not labelled so is told to check its units', async () => {
    const wing = withChanges(presets['airfoil-morphing'], {
      'domain.cells': [16, 4],
      'material.young': 80,
    });
    expect((await optimize(wing)).message).toContain('modulus in pascals');
  });
});

/** The keys that methods share, each with a value that no preset has. */
const SHARED = {
  'domain.thickness': (value) => 1.5 * value,
  'material.young': (value) => 1.5 * value,
  'material.poisson': () => 0.21,
  'material.plane': (value) => (value === 'stress' ? 'strain' : 'stress'),
  'material.voidRatio': () => 0.004,
  penalty: (value) => value - 0.25,
};

describe('a shared key acts, is refused, or is said not to act', { tags: ['full'] }, () => {
  test.each(methods)('$id', async ({ presets: own }) => {
    const opening = presets[Object.keys(own)[0]];
    const { cells } = opening.domain;
    const factor = Math.max(1, Math.floor(Math.sqrt((cells[0] * cells[1]) / 150)));
    const base = withChanges(opening, {
      'domain.cells': cells.map((count) => Math.ceil(count / factor)),
      'stop.maxIterations': 2,
      ...(opening.mesh && { 'mesh.count': 200 }),
      ...(opening.continuation?.penalty && { 'continuation.penalty': false }),
    });
    const numbersOf = ({ history, metrics }) => [
      history.map(({ objective }) => objective),
      metrics,
    ];
    const usual = numbersOf(await optimize(base));
    for (const [key, change] of Object.entries(SHARED)) {
      const value = key.split('.').reduce((parent, part) => parent?.[part], base);
      if (value === undefined) continue;
      const result = await optimize(withChanges(base, { [key]: change(value) })).catch(
        (error) => error,
      );
      if (result instanceof Error) expect(result.message).toContain(key);
      else if (result.warnings.join().includes(`${key} has no effect`)) {
        const [before, after] = [usual, numbersOf(result)].map(([objectives]) => objectives.at(-1));
        expect(after ?? 1, key).toBeCloseTo(before ?? 1, 9);
      } else expect(numbersOf(result), key).not.toEqual(usual);
    }
  });
});
