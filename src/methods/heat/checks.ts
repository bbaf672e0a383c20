import { referenceChecks, within, type Check } from '../../evidence/check.ts';
import { box } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { HeatInput } from './schema.ts';

/** A solid strip, heated evenly and cooled along one end. Its nodal temperatures are exact. */
const strip: HeatInput = {
  method: 'heat',
  domain: { cells: [9, 4], size: [0.3, 0.05], thickness: 0.002 },
  material: { conductivity: 400 },
  sinks: [{ at: box(0, 0, 0, 0.05) }],
  sources: [{ at: box(0, 0, 0.3, 0.05), power: 12 }],
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

export const checks: Check[] = [
  {
    name: 'Evenly heated copper strip: highest temperature',
    kind: 'closed-form',
    source: 'Q L / (2 k A)',
    inferred: false,
    ...within((12 * 0.3) / (2 * 400 * 0.05 * 0.002), 4e-12),
    compute: async (solve) => (await solve(strip)).metrics.maxTemperature,
  },
  ...referenceChecks({
    name: 'Heated plate 40×40',
    source: 'A modified top88, with the conduction element, in GNU Octave 7.3; not a published run',
    modified: true,
    problem: presets['heat-classic'],
    objectives: {
      1: 3875.297769,
      2: 1569.923148,
      5: 792.0689075,
      10: 642.2325056,
      20: 494.7370418,
      80: 447.7897519,
    },
  }),
];
