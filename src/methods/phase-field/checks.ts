import { withChanges } from '../../core/paths.ts';
import {
  ANALYSIS,
  bounded,
  knownMiss,
  metric,
  PATH,
  REGRESSION,
  within,
  type Check,
  type KnownMiss,
} from '../../evidence/check.ts';
import { presets } from './presets.ts';
import type { PhaseFieldInput } from './schema.ts';

const PAPER = 'Dedè, Borden and Hughes (2012)';

const DROPS = {
  drop: 'energy',
  elasticDrop: 'elastic energy',
  bestElasticDrop: 'elastic energy at its least',
};

type Evidence = Pick<Check, 'kind' | 'source' | 'slow'> & KnownMiss;

function drops(
  name: string,
  problem: PhaseFieldInput,
  expected: Partial<Record<keyof typeof DROPS, number>>,
  evidence: Evidence,
): Check[] {
  return Object.entries(expected).map(([key, value]) => ({
    ...evidence,
    name: `${name}: drop of the ${DROPS[key as keyof typeof DROPS]}, %`,
    inferred: true,
    expected: value,
    tolerance: Math.max(1.5, PATH * value),
    compute: metric(problem, key),
  }));
}

/** γ_E takes one elastic solve. */
function balance(
  name: string,
  problem: PhaseFieldInput,
  [expected, share]: number[],
  evidence: Evidence,
): Check {
  return {
    ...evidence,
    name: `${name}: γ_E`,
    inferred: true,
    ...within(expected, share),
    compute: metric({ ...problem, stop: { maxIterations: 1 } }, 'balance'),
  };
}

const published = (test: string, more?: Partial<Evidence>): Evidence => ({
  kind: 'published',
  source: `${PAPER}, Test ${test}`,
  slow: true,
  ...more,
});

const [cantilever, ring, printed, alpha, paper, beam] = [
  'cantilever',
  'ring',
  'ring-printed',
  'ring-alpha',
  'paper',
  'beam',
].map((name) => presets[`phase-field-${name}`]);

const fitted: PhaseFieldInput = { ...cantilever, interpolation: 'fitted' };

// Each has the paper's λ, on fewer spans that still draw its interface.
const sharperRing = withChanges(ring, { 'domain.cells': [64, 32], meshLength: 0.019635 });
const blurredCantilever = withChanges(fitted, {
  'domain.cells': [80, 40],
  meshLength: 0.00625,
  interfaceWeight: 12,
  elasticWeight: 1,
});

const RING_DROPS = { drop: 51.56, elasticDrop: 77.73, bestElasticDrop: 78.46 };

const SOFT_START =
  'The printed spline gives the even start a stiffness of 0.0340, and the paper’s numbers need 0.0421. ' +
  'A finer mesh does not help; with the fitted curve they are met. The authors likely ran another curve than they print.';

export const checks: Check[] = [
  ...drops(
    'Ring with the fitted interpolation',
    ring,
    RING_DROPS,
    published('2.2', { slow: false }),
  ),
  ...drops('The same by generalized-α', alpha, RING_DROPS, published('2.2')),
  ...drops(
    'The same with half the interface’s width',
    sharperRing,
    { drop: 67.93, elasticDrop: 83.63, bestElasticDrop: 83.79 },
    published('2.2'),
  ),
  ...drops(
    'Ring on 80x40 by continuation',
    paper,
    { drop: 79.87, elasticDrop: 88.47 },
    published('2.3'),
  ),
  ...drops(
    'Cantilever at λ̄ = 12, fitted',
    blurredCantilever,
    { elasticDrop: 85.27, bestElasticDrop: 86.61 },
    published('1.2'),
  ),
  ...drops(
    'Cantilever at λ̄ = 12, fitted',
    blurredCantilever,
    { drop: 74.71 },
    published(
      '1.2',
      knownMiss(
        'It is the same on 112x56 spans, so the mesh is not the cause. Ours ends stiffer than the paper’s, and with a higher energy: ' +
          'the quick stepper likely comes to rest with members that the paper’s flow goes on to lose.',
        71.89,
      ),
    ),
  ),
  ...drops(
    'Ring with the printed interpolation, against the paper',
    printed,
    { bestElasticDrop: RING_DROPS.bestElasticDrop },
    published('2.2', { slow: false, ...knownMiss(SOFT_START, 82.73) }),
  ),
  ...drops(
    'Ring with the printed interpolation',
    printed,
    { drop: 54.98, elasticDrop: 82.27, bestElasticDrop: 82.73 },
    REGRESSION,
  ),
  balance('Cantilever with the printed interpolation', cantilever, [1.0086e4, 0.003], REGRESSION),
  balance(
    'Cantilever with the printed interpolation, against the paper',
    cantilever,
    [1.247e4, 0.005],
    published('1.1', { slow: false, ...knownMiss(SOFT_START, 10094.5, ANALYSIS) }),
  ),
  balance(
    'Cantilever with the interpolation that was fitted to this number',
    fitted,
    [1.247e4, 0.005],
    published('1.1', { slow: false }),
  ),
  balance(
    'Ring',
    ring,
    [7.309e3, 0.02],
    published('2.1', {
      slow: false,
      ...knownMiss(
        'Loads along x and y on the outer arc, the inner arc and the free end give from 1,300 to 5,700. ' +
          'γ_E falls with the square of the load, and the drops do not depend on it: the paper’s load is likely 0.55 of ours.',
        2187.36,
        ANALYSIS,
      ),
    }),
  ),
  balance(
    'Beam',
    beam,
    [2.04e4, 0.02],
    published('4.1', {
      slow: false,
      ...knownMiss(
        'Beam theory confirms our value for the stated sizes and traction, and the fitted interpolation adds only a quarter. ' +
          'As on the ring, the paper’s load is likely smaller than we read it.',
        6795.66,
        ANALYSIS,
      ),
    }),
  ),
  {
    name: 'Ring with λ fixed: the energy on 64x32 spans over that on 48x24',
    source: `${PAPER}, Test 2.2, which has 0.04 % on finer meshes`,
    inferred: true,
    ...bounded({ least: 0.995, most: 1.005 }),
    slow: true,
    async compute(solve) {
      const on = async (cells: number[]): Promise<number> =>
        Number((await solve({ ...ring, domain: { ...ring.domain, cells } })).objective);
      return (await on([64, 32])) / (await on([48, 24]));
    },
  },
];
