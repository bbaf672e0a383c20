import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { checks } from './checks.ts';
import { isFree, spacingOf, type IceoProblem } from './schema.ts';
import { searchShapes } from './shape-search.ts';
import { designTopology } from './topology.ts';

/** The equations are linearized for potentials of about kT/e. */
const LINEAR_VOLTAGE = 2;

function warnings(problem: IceoProblem): string[] {
  return [
    spacingOf(problem) > 1.001 * problem.debyeLength &&
      'The cells are larger than the Debye length, so the flow rate is rough. Raise the resolution.',
    problem.voltage > LINEAR_VOLTAGE &&
      'The model is linear in the voltage, and a real charged layer no longer is. Trust it to about 1.',
  ].filter((warning) => warning !== false);
}

export const engine: Engine<IceoProblem> = {
  checks,
  run: (problem, context) => (isFree(problem) ? designTopology : searchShapes)(problem, context),
  warnings,
  idleKeys: () => NO_THICKNESS,
};
