import { InputError } from '../../core/errors.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { NO_THICKNESS } from '../../problem/idle-keys.ts';
import type { Engine } from '../contract.ts';
import { analyseCell } from './cell.ts';
import { checks } from './checks.ts';
import { designPump } from './maximize-velocity.ts';
import { analyseNonlinear } from './nonlinear.ts';
import { isFlat, isLinear, isPump, type PumpProblem } from './schema.ts';

const CELLS = { fewest: 2, most: 40 };

function requireSound(problem: PumpProblem): void {
  const { layout, model, reaction, domain, height, sizes } = problem;
  if (layout !== 'planar' && model !== 'linear')
    throw new InputError(
      'The weakly nonlinear model is for the planar layout alone. Leave "model" out.',
      ['model'],
    );
  if (layout !== 'planar' && reaction.enabled)
    throw new InputError('Only the planar layout has reactions. Turn them off.', ['reaction']);
  if (domain.cells.some((count) => count < CELLS.fewest || count > CELLS.most))
    throw new InputError(
      `The cells count along one electrode and upwards. Give each from ${CELLS.fewest} to ${CELLS.most}.`,
      ['domain', 'cells'],
    );
  const needed = 10 + (layout === 'free' ? 2 * (sizes.width + sizes.gap) : sizes.rise);
  if (isPump(problem) && !isFlat(problem) && height < needed)
    throw new InputError(`This relief needs a channel height of ${needed} or more.`, ['height']);
}

function* run(problem: PumpProblem, context: RunContext): Generator<Frame, void> {
  requireSound(problem);
  if (!isPump(problem)) yield analyseCell(problem, context.workspace);
  else yield* (isLinear(problem) ? designPump : analyseNonlinear)(problem, context);
}

export const engine: Engine<PumpProblem> = { checks, run, idleKeys: () => NO_THICKNESS };
