import { withChanges, type Changes } from '../../core/paths.ts';
import { closedForm, published, REGRESSION, type Check } from '../../evidence/check.ts';
import { ANALYSIS, knownMiss } from '../../evidence/known-miss.ts';
import { metric, ratio, type Reading } from '../../evidence/readings.ts';
import { bounded, HOLDS, near, ROUND_OFF, within } from '../../evidence/targets.ts';
import { presets } from './presets.ts';

const THESIS = published('Olesen (2003)');

const problemOf = (preset: string, changes: Changes = {}): object =>
  withChanges(presets[`microfluidics-${preset}`], changes);

const of = (preset: string, name: string, changes?: Changes): Reading =>
  metric(problemOf(preset, changes), name);

const circle = { section: 'ellipse', domain: { cells: [40, 40], size: [2, 2] } };
const blood = { 'capillary.flowRate': 167, 'capillary.plugSpeed': 17 };

/** The potential is small, and the pore is as long and its reservoirs as short as is needed to make it endless. */
const longPore = {
  domain: { cells: [30, 10], size: [1500, 7] },
  pore: { length: 1490, zeta: 0.1, bias: 20 },
};

const closedForms = [
  closedForm('π G R⁴ / 8µ').check(
    'Round duct: flow rate',
    near(Math.PI / 8, 5e-4),
    of('duct', 'flowRate', circle),
  ),
  closedForm('G H² / 8µ').check(
    'Slit: peak speed',
    near(1 / 8, 5e-13),
    of('duct', 'peakVelocity', { section: 'slit' }),
  ),
  closedForm('The double Fourier series').check(
    'Duct 3×1: flow rate',
    near(0.197488, 1e-5),
    of('duct', 'flowRate'),
  ),
  ...[0.623, 0.25].map((n) =>
    closedForm('n H γ̇ / (n + 1)').check(
      `Power law with n = ${n} in a slit: peak speed`,
      within((n * 30) / (n + 1), 0.005),
      of('blood', 'peakVelocity', { blood: { flowIndex: n, wallRate: 1 } }),
    ),
  ),
  closedForm('Conservation of mass').check(
    'Bend in Taylor-Hood elements: outflow over inflow',
    near(1, ROUND_OFF),
    ratio(of('bend', 'flowRate'), of('bend', 'inflow')),
  ),
  closedForm('−(ε E ζ / µ) (1 − 1 / cosh a)').check(
    'Long pore: speed in the middle, over the linear theory’s',
    near(1, 0.01),
    ratio(of('pore', 'centreVelocity', longPore), of('pore', 'endlessVelocity', longPore)),
  ),
];

function againstTaylorHood(label: string, elements: string, place: string, share: number): Check {
  return THESIS.inferred
    .at(place)
    .check(
      `Bend: peak speed of ${label}, over that of P2/P1`,
      near(1, share),
      ratio(of('bend', 'peakVelocity', { elements }), of('bend', 'peakVelocity')),
    );
}

const WEAKER_FLOW =
  'A finer mesh changes nothing. Charged end faces bring both nearer, to 0.147 mm/s and 0.0019 mM, but spoil the potential at rest.';

const values = [
  THESIS.at('Fig. 2.1').check(
    'Duct 3×1: peak speed',
    near(0.1227, 1e-4),
    of('duct', 'peakVelocity'),
  ),
  THESIS.at('Fig. 2.5').check(
    'Gaussian trench: peak speed',
    near(0.0278, 1e-4),
    of('trench', 'peakVelocity'),
  ),
  THESIS.at('Table 5.1').inferred.check(
    'Step at Re = 100: eddy length',
    near(2.93, 0.05),
    of('step', 'reattachment'),
  ),
  againstTaylorHood('P1/P1', 'p1-p1', 'Example 4.2', 0.01),
  againstTaylorHood('P1 with PGP', 'pgp-p1', 'Example 4.3', 0.005),
  THESIS.at('Fig. 7.2').inferred.check(
    'Pore at rest: wall potential, mV',
    near(10.5, 0.1),
    of('pore', 'wallPotential'),
  ),
  THESIS.at('Fig. 7.2').inferred.check(
    'Pore at rest: largest |c₊ − c₋|, mM',
    near(0.84, 0.0168),
    of('pore', 'wallCharge'),
  ),
  THESIS.at('section 6.3').inferred.check(
    'Capillary with blood: cell-free layer, µm',
    near(3, 0.3),
    of('capillary', 'cellFreeLayer', blood),
  ),
  THESIS.at('section 6.3').inferred.check(
    'Capillary at 167 nL/s: shear rate at the wall, 1/s',
    near(1500, 150),
    of('capillary', 'wallRate', blood),
  ),
  THESIS.at('Table 5.1').inferred.slow.check(
    'Step at Re = 100 in the thesis’s elements, P2 with PGP: eddy length',
    near(2.93, 0.05),
    of('step', 'reattachment', { elements: 'pgp-p2' }),
  ),
  {
    ...againstTaylorHood('P2 with PGP', 'pgp-p2', 'Example 4.3', 5e-4),
    ...knownMiss(
      'The inner corner is singular, so the difference only halves with the cells’ size. The thesis’s mesh is not known.',
      0.99747,
      ANALYSIS,
    ),
  },
  THESIS.at('section 7.2').inferred.check(
    'Pore with 5.3 mV: peak speed, mm/s, against the thesis',
    near(0.157, 0.008),
    of('pore', 'peakVelocity'),
    knownMiss(WEAKER_FLOW, 0.122536, ANALYSIS),
  ),
  THESIS.at('Fig. 7.3').inferred.check(
    'Pore with 5.3 mV: largest change of c₊ − c₋, mM',
    near(0.0014, 1e-4),
    of('pore', 'chargeShift'),
    knownMiss(WEAKER_FLOW, 0.0020657, ANALYSIS),
  ),
  REGRESSION.inferred.check(
    'Step at Re = 100: eddy length',
    near(2.92, 0.02),
    of('step', 'reattachment'),
  ),
  REGRESSION.inferred.check(
    'Pore with 5.3 mV: peak speed, mm/s',
    near(0.122, 0.002),
    of('pore', 'peakVelocity'),
  ),
];

/** Of the velocity's gradient and the pressure's. */
const ORDERS = { 'p2-p1': [2, 1], 'pgp-p1': [1, 1], 'pgp-p2': [2, 1.5] };

const claims = [
  THESIS.at('Fig. 4.2').inferred.check(
    'Bend with P1/P1: the pressure’s oscillation over its whole drop',
    bounded({ least: 1 }),
    of('bend', 'pressureRipple', { elements: 'p1-p1' }),
  ),
  ...['p2-p1', 'pgp-p1', 'pgp-p2'].map((elements) =>
    THESIS.at('Figs. 4.4 and 4.5').inferred.check(
      `The same with ${elements.toUpperCase()}, where the pressure only falls`,
      bounded({ most: 0 }),
      of('bend', 'pressureRipple', { elements }),
    ),
  ),
  ...Object.entries(ORDERS).flatMap(([elements, orders]) =>
    ['velocity', 'pressure'].map((field, k) =>
      THESIS.at('Fig. 4.6').slow.check(
        `Kovasznay flow in ${elements.toUpperCase()}: the order of the ${field} gradient, where the thesis has ${orders[k]}`,
        bounded({ least: orders[k] - 0.2 }),
        of('kovasznay', `${field}Order`, { elements, 'domain.cells': [8, 16] }),
      ),
    ),
  ),
  THESIS.at('Fig. 5.5').slow.check(
    'Step at Re = 500: there is an eddy under the ceiling',
    HOLDS,
    (solve) => solve(problemOf('step-fast')).metrics.ceilingTo > 0,
  ),
];

export const checks: Check[] = [...closedForms, ...values, ...claims];
