import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { threePhaseModel } from './model.ts';
import type { ThreePhaseProblem } from './schema.ts';

export const engine: Engine<ThreePhaseProblem> = {
  checks,
  idleKeys: () => ({ liftUp: 'at a given pressure it cancels out of the load' }),
  ...byDensity(threePhaseModel),
};
