import { claim, closedForm, program, type Check } from '../../evidence/check.ts';
import { metric } from '../../evidence/readings.ts';
import { bounded, ROUND_OFF, within } from '../../evidence/targets.ts';
import { box } from '../../problem/shapes.ts';
import { presets } from './presets.ts';

/** Layers along x: a quarter solid, and the rest a tenth as stiff. */
const laminate = {
  method: 'microstructure',
  domain: { cells: [3, 8] },
  material: { poisson: 0, voidRatio: 0.1 },
  keep: [
    { at: box(0, 0, 3, 8), as: 'void' },
    { at: box(0, 0, 3, 2), as: 'solid' },
  ],
  volumeFraction: 0.25,
  stop: { maxIterations: 1 },
};

const [ALONG, ACROSS] = [0.25 + 0.75 * 0.1, 1 / (0.25 + 0.75 / 0.1)];

const layered = closedForm('Layers side by side, and in series');

export const checks: Check[] = [
  layered.check(
    'Laminate: bulk modulus',
    within((ALONG + ACROSS) / 4, ROUND_OFF),
    metric(laminate, 'bulkModulus'),
  ),
  layered.check(
    'Laminate: shear modulus',
    within(ACROSS / 2, ROUND_OFF),
    metric(laminate, 'shearModulus'),
  ),
  ...program('topX (Xia and Breitkopf 2015) in GNU Octave').history(
    'Cell of 40 × 40',
    presets['microstructure-classic'],
    {
      1: -0.1835370487,
      2: -0.3300172003,
      5: -0.3418828091,
      10: -0.4155629886,
      20: -0.5054296091,
      104: -0.4327072789,
    },
    1.5e-6,
  ),
  ...(['bulk', 'shear'] as const).map((name) =>
    claim('Hashin and Shtrikman (1963)').slow.check(
      `The thresholded ${name} cell: its modulus over the upper bound`,
      bounded({ least: 0.9, most: 1 }),
      metric(presets[`microstructure-${name}`], 'crispOfBound'),
    ),
  ),
];
