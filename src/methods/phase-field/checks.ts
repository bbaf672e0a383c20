import { metric, within, type Check } from '../../model/check.ts';
import { presets } from './presets.ts';
import type { PhaseFieldInput } from './schema.ts';

const PAPER = 'Dedè, Borden and Hughes (2012)';
const TRIAL = 'An independent program with the quick stepper; not a published run';

const DROPS = {
  drop: 'energy',
  elasticDrop: 'elastic energy',
  bestElasticDrop: 'elastic energy at its least',
};

function drops(
  name: string,
  problem: PhaseFieldInput,
  expected: number[],
  rest: Pick<Check, 'kind' | 'source' | 'slow'>,
): Check[] {
  return Object.entries(DROPS).map(([key, words], k) => ({
    ...rest,
    name: `${name}: drop of the ${words}, %`,
    inferred: true,
    expected: expected[k],
    tolerance: 1.5,
    compute: metric(problem, key),
  }));
}

const ring = presets['phase-field-ring'];
const RING_DROPS = [51.56, 77.73, 78.46];
const published = { kind: 'published', source: `${PAPER}, Test 2.2` } as const;
const start: PhaseFieldInput = { ...presets['phase-field-cantilever'], stop: { maxIterations: 1 } };

export const checks: Check[] = [
  ...drops('Ring with the fitted interpolation', ring, RING_DROPS, published),
  ...drops('The same by generalized-α', presets['phase-field-ring-alpha'], RING_DROPS, {
    ...published,
    slow: true,
  }),
  ...drops(
    'Ring with the printed interpolation',
    presets['phase-field-ring-printed'],
    [54.98, 82.27, 82.73],
    { kind: 'independent-run', source: TRIAL, slow: true },
  ),
  {
    name: 'Cantilever with the printed interpolation: γ_E, which the paper has as 12 470',
    kind: 'independent-run',
    source: TRIAL,
    inferred: true,
    ...within(1.0086e4, 0.003),
    compute: metric(start, 'balance'),
  },
  {
    name: 'Cantilever with the fitted interpolation: γ_E, to which it was fitted',
    kind: 'published',
    source: `${PAPER}, Test 1.1`,
    inferred: true,
    ...within(1.247e4, 0.005),
    compute: metric({ ...start, interpolation: 'fitted' }, 'balance'),
  },
  {
    name: 'Ring with λ fixed: the energy on 64x32 spans over that on 48x24',
    kind: 'claim',
    source: `${PAPER}, Test 2.2, which has 0.04 % on finer meshes`,
    inferred: true,
    expected: 1,
    tolerance: 0.005,
    slow: true,
    async compute(solve) {
      const on = async (cells: number[]): Promise<number> =>
        Number((await solve({ ...ring, domain: { ...ring.domain, cells } })).objective);
      return (await on([64, 32])) / (await on([48, 24]));
    },
  },
];
