import { byDensity } from '../../density/method.ts';
import type { Engine } from '../contract.ts';
import { requireSI } from '../../problem/units.ts';
import { checks } from './checks.ts';
import { piezoPhysics } from './physics.ts';
import type { PiezoProblem } from './schema.ts';

const { run, analyse } = byDensity<PiezoProblem>(piezoPhysics);

export const engine: Engine<PiezoProblem> = {
  checks,
  *run(problem, context) {
    requireSI(problem, 'The couplings and permittivities are in SI units');
    yield* run(problem, context);
  },
  analyse,
};
