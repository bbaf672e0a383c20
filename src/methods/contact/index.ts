import { densityViews, withOutline } from '../../density/presentation.ts';
import { LARGE_DEFORMATION_VIEWS } from '../../problem/structure-fields.ts';
import { overDesign } from '../../views/layers.ts';
import type { Goal, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { schema, type ContactInput, type ContactProblem } from './schema.ts';

/** A pusher that meets less than this share of its target force has met nothing. */
const LEAST_RESISTANCE = 0.05;

const [deformed, stress] = LARGE_DEFORMATION_VIEWS;

const VIEWS: View[] = [
  { ...deformed, layers: overDesign('void-mesh') },
  { ...deformed, id: 'linear', label: 'Against linear' },
  stress,
  {
    id: 'squeeze',
    label: 'Squeeze',
    colour: { field: 'squeeze', title: 'Loss of volume, −log J', ramp: 'signed' },
  },
];

function goal(problem: ContactProblem): Goal {
  const plot = { caption: 'Force by travel', curves: ['true', 'linear'] };
  if (!('target' in problem))
    return { name: 'Force', readouts: [{ label: 'Least J', metric: 'leastJacobian' }], plot };
  const readouts = [
    { label: 'Force ratio', metric: 'reactionRatio' },
    { label: 'Volume', metric: 'volume', percent: true },
  ];
  return { name: 'Miss', readouts, plot };
}

/** Parts that touch, with the void between them as a third medium. */
export const contact: Method<ContactProblem, ContactInput> = {
  id: 'contact',
  subject: 'Contact',
  goal,
  schema,
  presets,
  views: withOutline(densityViews(...VIEWS).filter(({ id }) => id !== 'sensitivity')),
  openingView: 'deformed',
  voidActs: true,
  faultOf: (problem, { force }) =>
    'target' in problem && Math.abs(force) < LEAST_RESISTANCE * problem.target.force
      ? 'The pusher meets next to no resistance.'
      : undefined,
  blank: { inherits: ['target'] },
  cellBoundLengths: ['interfaceWidth'],
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
