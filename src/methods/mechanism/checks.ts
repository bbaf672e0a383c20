import { closedForm, program, type Check } from '../../evidence/check.ts';
import { metric } from '../../evidence/readings.ts';
import { ROUND_OFF, within } from '../../evidence/targets.ts';
import { box, point } from '../../problem/shapes.ts';
import { presets } from './presets.ts';
import type { MechanismInput } from './schema.ts';

/** A solid bar of stiffness E A / L = 3 × 2 / 10, pulled against a spring at its end. */
const sprungBar: MechanismInput = {
  method: 'mechanism',
  domain: { cells: [7, 3], size: [10, 2] },
  material: { young: 3 },
  supports: [
    { at: box(0, 0, 0, 2), fix: ['x'] },
    { at: point(0, 0), fix: ['y'] },
  ],
  loads: [{ at: box(10, 0, 10, 2), force: [5, 0] }],
  springs: [{ at: box(10, 0, 10, 2), stiffness: [1.4, 0] }],
  output: { at: box(10, 0, 10, 2), direction: [2, 0] },
  volumeFraction: 1,
  stop: { maxIterations: 1 },
};

const EDITED = program(
  'A modified top88, with springs and the damped mechanism update, in GNU Octave 7.3; not a published run',
).with({ modified: true });

export const checks: Check[] = [
  closedForm('F / (E A / L + k)').check(
    'Bar against a spring: output travel',
    within(5 / (0.6 + 1.4), ROUND_OFF),
    metric(sprungBar, 'outputDisplacement'),
  ),
  ...EDITED.history(
    'Inverter 40×20',
    presets['inverter-classic'],
    { 1: 0.1177005311, 2: 0.0102699033, 10: -0.3203023389, 20: -1.017740182, 185: -1.113191805 },
    8e-9,
  ),
];
