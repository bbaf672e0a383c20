import { closedForm, program, type Check } from '../../evidence/check.ts';
import { metric } from '../../evidence/readings.ts';
import { within } from '../../evidence/targets.ts';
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

const EDITED = program(
  'A modified top88, with the conduction element, in GNU Octave 7.3; not a published run',
).with({ modified: true });

export const checks: Check[] = [
  closedForm('Q L / (2 k A)').check(
    'Evenly heated copper strip: highest temperature',
    within((12 * 0.3) / (2 * 400 * 0.05 * 0.002), 4e-12),
    metric(strip, 'maxTemperature'),
  ),
  ...EDITED.history('Heated plate 40×40', presets['heat-classic'], {
    1: 3875.297769,
    2: 1569.923148,
    5: 792.0689075,
    10: 642.2325056,
    20: 494.7370418,
    80: 447.7897519,
  }),
];
