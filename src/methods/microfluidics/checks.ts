import { withChanges, type Changes } from '../../core/paths.ts';
import {
  ANALYSIS,
  bounded,
  HOLDS,
  knownMiss,
  REGRESSION,
  ROUND_OFF,
  type Bounds,
  type Check,
  type KnownMiss,
  type Solve,
} from '../../evidence/check.ts';
import { presets } from './presets.ts';

const THESIS = 'Olesen (2003)';

type Reading = (solve: Solve) => Promise<number>;

function metric(preset: string, name: string, changes: Changes = {}): Reading {
  const problem = withChanges(presets[`microfluidics-${preset}`], changes);
  return async (solve) => (await solve(problem)).metrics[name] ?? NaN;
}

function ratio(first: Reading, second: Reading): Reading {
  return async (solve) => (await first(solve)) / (await second(solve));
}

type Row = [name: string, source: string, expected: number, tolerance: number, compute: Reading];

function checksOf(
  kind: Check['kind'],
  traits: Pick<Check, 'inferred' | 'slow'> & KnownMiss,
  rows: Row[],
): Check[] {
  return rows.map(([name, source, expected, tolerance, compute]) => ({
    name,
    kind,
    source,
    ...traits,
    expected,
    tolerance,
    compute,
  }));
}

const circle = { section: 'ellipse', domain: { cells: [40, 40], size: [2, 2] } };
const blood = { 'capillary.flowRate': 167, 'capillary.plugSpeed': 17 };

/** The potential is small, and the pore is as long and its reservoirs as short as is needed to make it endless. */
const longPore = {
  domain: { cells: [30, 10], size: [1500, 7] },
  pore: { length: 1490, zeta: 0.1, bias: 20 },
};

const closedForms = checksOf('closed-form', { inferred: false }, [
  ['Round duct: flow rate', 'π G R⁴ / 8µ', Math.PI / 8, 5e-4, metric('duct', 'flowRate', circle)],
  [
    'Slit: peak speed',
    'G H² / 8µ',
    1 / 8,
    5e-13,
    metric('duct', 'peakVelocity', { section: 'slit' }),
  ],
  ['Duct 3×1: flow rate', 'The double Fourier series', 0.197488, 1e-5, metric('duct', 'flowRate')],
  ...[0.623, 0.25].map((n): Row => {
    const peak = (n * 30) / (n + 1);
    const changes = { blood: { flowIndex: n, wallRate: 1 } };
    return [
      `Power law with n = ${n} in a slit: peak speed`,
      'n H γ̇ / (n + 1)',
      peak,
      0.005 * peak,
      metric('blood', 'peakVelocity', changes),
    ];
  }),
  [
    'Bend in Taylor-Hood elements: outflow over inflow',
    'Conservation of mass',
    1,
    ROUND_OFF,
    ratio(metric('bend', 'flowRate'), metric('bend', 'inflow')),
  ],
  [
    'Long pore: speed in the middle, over the linear theory’s',
    '−(ε E ζ / µ) (1 − 1 / cosh a)',
    1,
    0.01,
    ratio(metric('pore', 'centreVelocity', longPore), metric('pore', 'endlessVelocity', longPore)),
  ],
]);

const specified = checksOf('published', { inferred: false }, [
  ['Duct 3×1: peak speed', `${THESIS}, Fig. 2.1`, 0.1227, 1e-4, metric('duct', 'peakVelocity')],
  [
    'Gaussian trench: peak speed',
    `${THESIS}, Fig. 2.5`,
    0.0278,
    1e-4,
    metric('trench', 'peakVelocity'),
  ],
]);

function againstTaylorHood(label: string, elements: string, place: string, share: number): Row {
  return [
    `Bend: peak speed of ${label}, over that of P2/P1`,
    `${THESIS}, ${place}`,
    1,
    share,
    ratio(metric('bend', 'peakVelocity', { elements }), metric('bend', 'peakVelocity')),
  ];
}

const inferred = checksOf('published', { inferred: true }, [
  [
    'Step at Re = 100: eddy length',
    `${THESIS}, Table 5.1`,
    2.93,
    0.05,
    metric('step', 'reattachment'),
  ],
  againstTaylorHood('P1/P1', 'p1-p1', 'Example 4.2', 0.01),
  againstTaylorHood('P1 with PGP', 'pgp-p1', 'Example 4.3', 0.005),
  [
    'Pore at rest: wall potential, mV',
    `${THESIS}, Fig. 7.2`,
    10.5,
    0.1,
    metric('pore', 'wallPotential'),
  ],
  [
    'Pore at rest: largest |c₊ − c₋|, mM',
    `${THESIS}, Fig. 7.2`,
    0.84,
    0.0168,
    metric('pore', 'wallCharge'),
  ],
  [
    'Capillary with blood: cell-free layer, µm',
    `${THESIS}, section 6.3`,
    3,
    0.3,
    metric('capillary', 'cellFreeLayer', blood),
  ],
  [
    'Capillary at 167 nL/s: shear rate at the wall, 1/s',
    `${THESIS}, section 6.3`,
    1500,
    150,
    metric('capillary', 'wallRate', blood),
  ],
]);

const slow = checksOf('published', { inferred: true, slow: true }, [
  [
    'Step at Re = 100 in the thesis’s elements, P2 with PGP: eddy length',
    `${THESIS}, Table 5.1`,
    2.93,
    0.05,
    metric('step', 'reattachment', { elements: 'pgp-p2' }),
  ],
]);

const regressions = checksOf(REGRESSION.kind, { inferred: true }, [
  ['Step at Re = 100: eddy length', REGRESSION.source, 2.92, 0.02, metric('step', 'reattachment')],
  [
    'Pore with 5.3 mV: peak speed, mm/s',
    REGRESSION.source,
    0.122,
    0.002,
    metric('pore', 'peakVelocity'),
  ],
]);

const missed = (shortfall: string, ours: number, row: Row): Check[] =>
  checksOf('published', { inferred: true, ...knownMiss(shortfall, ours, ANALYSIS) }, [row]);

const WEAKER_FLOW =
  'A finer mesh changes nothing. Charged end faces bring both nearer, to 0.147 mm/s and 0.0019 mM, but spoil the potential at rest.';

const misses = [
  ...missed(
    'The inner corner is singular, so the difference only halves with the cells’ size. The thesis’s mesh is not known.',
    0.99747,
    againstTaylorHood('P2 with PGP', 'pgp-p2', 'Example 4.3', 5e-4),
  ),
  ...missed(WEAKER_FLOW, 0.122536, [
    'Pore with 5.3 mV: peak speed, mm/s, against the thesis',
    `${THESIS}, section 7.2`,
    0.157,
    0.008,
    metric('pore', 'peakVelocity'),
  ]),
  ...missed(WEAKER_FLOW, 0.0020657, [
    'Pore with 5.3 mV: largest change of c₊ − c₋, mM',
    `${THESIS}, Fig. 7.3`,
    0.0014,
    1e-4,
    metric('pore', 'chargeShift'),
  ]),
];

function claim(name: string, place: string, bounds: Bounds, compute: Reading): Check {
  return { name, source: `${THESIS}, ${place}`, inferred: true, ...bounded(bounds), compute };
}

const orders = Object.entries({ 'p2-p1': [2, 1], 'pgp-p1': [1, 1], 'pgp-p2': [2, 1.5] }).flatMap(
  ([elements, published]) =>
    ['velocity', 'pressure'].map((field, k) =>
      claim(
        `Kovasznay flow in ${elements.toUpperCase()}: the order of the ${field} gradient, where the thesis has ${published[k]}`,
        'Fig. 4.6',
        { least: published[k] - 0.2 },
        metric('kovasznay', `${field}Order`, { elements, 'domain.cells': [8, 16] }),
      ),
    ),
);

const claims = [
  claim(
    'Bend with P1/P1: the pressure’s oscillation over its whole drop',
    'Fig. 4.2',
    { least: 1 },
    metric('bend', 'pressureRipple', { elements: 'p1-p1' }),
  ),
  ...['p2-p1', 'pgp-p1', 'pgp-p2'].map((elements) =>
    claim(
      `The same with ${elements.toUpperCase()}, where the pressure only falls`,
      'Figs. 4.4 and 4.5',
      { most: 0 },
      metric('bend', 'pressureRipple', { elements }),
    ),
  ),
  ...[
    ...orders,
    {
      name: 'Step at Re = 500: there is an eddy under the ceiling',
      source: `${THESIS}, Fig. 5.5`,
      ...HOLDS,
      compute: async (solve: Solve) => Number((await metric('step-fast', 'ceilingTo')(solve)) > 0),
    },
  ].map((check) => ({ ...check, inferred: false, slow: true })),
];

export const checks: Check[] = [
  ...closedForms,
  ...specified,
  ...inferred,
  ...slow,
  ...misses,
  ...regressions,
  ...claims,
];
