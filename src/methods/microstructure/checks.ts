import {
  bounded,
  metric,
  referenceChecks,
  ROUND_OFF,
  within,
  type Check,
} from '../../evidence/check.ts';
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

const layered = {
  kind: 'closed-form',
  source: 'Layers side by side, and in series',
  inferred: false,
} as const;

const nearBound = (name: 'bulk' | 'shear'): Check => ({
  name: `The thresholded ${name} cell: its modulus over the upper bound`,
  ...bounded({ least: 0.9, most: 1 }),
  source: 'Hashin and Shtrikman (1963)',
  inferred: false,
  slow: true,
  compute: metric(presets[`microstructure-${name}`], 'crispOfBound'),
});

export const checks: Check[] = [
  {
    name: 'Laminate: bulk modulus',
    ...layered,
    ...within((ALONG + ACROSS) / 4, ROUND_OFF),
    compute: metric(laminate, 'bulkModulus'),
  },
  {
    name: 'Laminate: shear modulus',
    ...layered,
    ...within(ACROSS / 2, ROUND_OFF),
    compute: metric(laminate, 'shearModulus'),
  },
  ...referenceChecks(
    {
      name: 'Cell of 40 × 40',
      source: 'topX (Xia and Breitkopf 2015) in GNU Octave',
      problem: presets['microstructure-classic'],
      objectives: {
        1: -0.1835370487,
        2: -0.3300172003,
        5: -0.3418828091,
        10: -0.4155629886,
        20: -0.5054296091,
        104: -0.4327072789,
      },
    },
    1.5e-6,
  ),
  nearBound('bulk'),
  nearBound('shear'),
];
