import { claim, closedForm, type Check } from '../../evidence/check.ts';
import { bounded, HOLDS, within } from '../../evidence/targets.ts';
import { RIG, type Switches } from './tracking/rig.ts';

/** The columns of A for the built stage, whose amplification is 1.012. */
const COLUMNS = [
  [0.5, 1.012],
  [0.5, -1.012],
];

const errors = new Map<string, number>();

/** On the 3:1 Lissajous figure, in strokes. The page's first picture has no use for the controller, so it loads here. */
async function errorWithout(...off: (keyof Switches)[]): Promise<number> {
  const { figureError } = await import('./tracking/tracker.ts');
  const error = errors.get(off.join()) ?? figureError(RIG, COLUMNS, 3, off);
  errors.set(off.join(), error);
  return error;
}

const OURS = claim('Our controller, on the paper’s reduced stage').inferred;

/** Switching one more part off at least doubles the error. */
function halving(name: string, part: keyof Switches, ...others: (keyof Switches)[]): Check {
  return OURS.slow.check(
    `${name} at least halves the error`,
    HOLDS,
    async () => 2 * (await errorWithout(...others)) < (await errorWithout(...others, part)),
  );
}

/** A force F that goes round at ω moves a mass on a spring by F / (k − M ω²), and the actuators give way in series. */
function swayOfStage(): number {
  const { output, actuator, disturbance, stroke } = RIG;
  const sways = output.stiffness.map((own, axis) => {
    const give = (COLUMNS[0][axis] ** 2 + COLUMNS[1][axis] ** 2) / actuator.stiffness;
    const inertia = output.mass * (2 * Math.PI * disturbance.hertz) ** 2;
    return disturbance.force / (1 / (1 / own + give) - inertia);
  });
  return Math.hypot(...sways) / Math.SQRT2 / stroke;
}

export const trackingChecks: Check[] = [
  closedForm('A mass on a spring').check(
    'With no feedback and no hysteresis, the error is the disturbance’s sway',
    within(swayOfStage(), 0.002),
    () => errorWithout('backstepping', 'hysteresis'),
  ),
  OURS.check(
    'The whole controller on a Lissajous figure: error over the stroke',
    bounded({ most: 0.005 }),
    () => errorWithout(),
  ),
  halving('The robust term', 'robust'),
  halving('Backstepping, without that term,', 'backstepping', 'robust'),
  halving('The observer, without that term,', 'observer', 'robust'),
  halving('The compensator, with no feedback,', 'compensator', 'robust', 'backstepping'),
];
