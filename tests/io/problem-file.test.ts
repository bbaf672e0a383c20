import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { applySettings } from '../../src/io/settings.ts';
import { holds } from '../support/numbers.ts';

const classic = presets['mbb-classic'];

test('defaults are filled in, and filling them in again changes nothing', () => {
  const problem = parseProblem({ domain: { cells: [60, 20] } });
  expect(problem).toMatchObject({
    version: 1,
    method: 'compliance',
    domain: { size: [60, 20], thickness: 1 },
    material: { young: 1, poisson: 0.3 },
    filter: { type: 'sensitivity', radius: 2.4 },
    stop: { change: 0.01, maxIterations: 1000 },
    backend: 'cpu',
  });
  expect(parseProblem(JSON.stringify(problem))).toEqual(problem);
});

test.each([
  [
    { volumeFraction: 40 },
    'volumeFraction is 40, which is too large. Make it at most 1. For 40 %, write 0.4.',
  ],
  [{ volumeFraction: 0 }, 'Make it more than 0.'],
  [
    { 'material.poisson': 0.5 },
    'material.poisson is 0.5, which is too large. Make it less than 0.5.',
  ],
  [{ 'material.young': NaN }, 'material.young is not finite. Give it a number.'],
  [{ volumefraction: 0.4 }, 'unknown key "volumefraction". Did you mean "volumeFraction"?'],
  [{ 'filter.raduis': 2 }, 'filter has an unknown key "raduis". Did you mean "radius"?'],
  [{ 'filter.type': 'gauss' }, 'filter.type is "gauss". Make it "sensitivity" or "density"'],
  [{ 'domain.cells': [60.5, 20] }, 'domain.cells.0 is 60.5. Give it a whole number.'],
  [{ 'domain.cells': [60, 20, 4] }, 'domain.size has 2 numbers'],
  [{ 'domain.cells': [1e5, 1e5] }, 'more than 2,500,000 cells'],
  [{ domain: undefined }, 'domain is missing. Give it an object in { }, such as'],
  [{ 'loads.0.force': [1] }, 'loads.0.force has 1 entry. Give it at least 2.'],
  [{ 'loads.0.at': {} }, 'loads.0.at needs exactly one of point'],
  [{ method: 'complience' }, 'Did you mean "compliance"?'],
  [{ version: 2, novelty: true }, 'from a newer topoplay'],
])('%j is refused', (changes, message) => {
  expect(() => parseProblem(withChanges(classic, changes))).toThrow(message);
});

test('files are read as editors save them', () => {
  const problem = { ...classic, title: 'Träger' };
  const text = JSON.stringify(problem, null, 2);
  const files = [
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
    Buffer.from(text, 'latin1'),
    `// a beam\r\n${text.replace(/\n}$/, ',\n}').replaceAll('\n', '\r\n')}`,
  ];
  for (const file of files) expect(parseProblem(file)).toEqual(problem);
  expect(() => parseProblem('{\n  "a": 1\n  "b": 2 }')).toThrow('line 3, column 3: comma expected');
  expect(() => parseProblem('')).toThrow('empty');
});

test('settings refine the mesh and keep the physical problem', () => {
  const settings = [
    ['domain.cells', '[120,40]'],
    ['loads.0.force', '[0,-2]'],
    ['filter.type', 'density'],
  ];
  expect(applySettings(classic, settings)).toMatchObject({
    domain: { cells: [120, 40], size: [60, 20] },
    loads: [{ force: [0, -2] }],
    filter: { type: 'density', radius: 2.4 },
  });
  expect(() => applySettings(classic, [['loads.5.force', '[0,1]']])).toThrow('There is no loads.5');
});

test(
  'any value anywhere ends in a finite result or a clear error',
  { tags: ['slow'] },
  async () => {
    const small = withChanges(classic, { 'domain.cells': [6, 4], 'stop.maxIterations': 4 });
    const pathsOf = (value, path) =>
      typeof value === 'object'
        ? [path, ...Object.keys(value).flatMap((key) => pathsOf(value[key], [...path, key]))]
        : [path];
    const paths = fc.constantFrom(
      ...pathsOf(small, [])
        .slice(1)
        .map((path) => path.join('.')),
    );
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.double(),
      fc.constantFrom(0, 1, 1e-30, 1e30, 1e-9),
    );
    await holds(
      fc.asyncProperty(paths, values, async (path, value) => {
        const outcome = await optimize(withChanges(small, { [path]: value })).catch(
          (error) => error,
        );
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else if (outcome.status === 'failed') expect(outcome.message).toMatch(/singular|overflow/);
        else
          expect([outcome.objective, ...outcome.fields.density.data].every(Number.isFinite)).toBe(
            true,
          );
      }),
      600,
    );
  },
);
