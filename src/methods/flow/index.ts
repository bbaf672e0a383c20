import { densityViews } from '../../density/presentation.ts';
import { PRESSURE_VIEW, SPEED_VIEW } from '../../views/flow-views.ts';
import type { Goal } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type FlowInput, type FlowProblem } from './schema.ts';

const FLUID = { label: 'Fluid', metric: 'fluid', percent: true };

const GOALS: Record<FlowProblem['objective'], Goal> = {
  dissipation: {
    name: 'Dissipation',
    readouts: [{ label: 'Over plain pipes', metric: 'dissipationRatio' }, FLUID],
  },
  velocity: {
    name: 'Speed at the arrow',
    readouts: [{ label: 'Over open pipe', metric: 'velocityRatio' }, FLUID],
  },
  outflow: {
    name: 'Flow from outlet 1',
    maximizes: true,
    readouts: [{ label: 'Dissipation', metric: 'dissipation' }, FLUID],
  },
};

/** The layout of channels for steady Navier-Stokes flow, with solid as a porous medium. */
export const flow: Method<FlowProblem, FlowInput> = {
  id: 'flow',
  subject: 'Flow',
  goal: ({ objective }) => GOALS[objective],
  schema,
  presets,
  views: densityViews(SPEED_VIEW, PRESSURE_VIEW),
  openingView: SPEED_VIEW.id,
  stored: ['density', 'design', 'gamma'],
  channels: { fraction: 'fluidFraction', startingDensity: ({ initial }) => 1 - initial.fluid },
  blank: {
    inherits: ['fluidFraction', 'referenceLength'],
    description:
      'Your own problem: let fluid in somewhere and out somewhere else, and see it find a way.',
  },
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
