import type { Goal, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { patternLayers } from './pattern-layer.ts';
import { presets } from './presets.ts';
import { isImmersed, schema, under, type ManifoldInput, type ManifoldProblem } from './schema.ts';

const readouts = (structure: string): Goal['readouts'] => [
  { label: structure, metric: 'volume', percent: true },
  { label: 'Thresholded', metric: 'thresholded' },
];

const GOALS: Record<ManifoldProblem['physics'], Goal> = {
  wetting: { name: 'Bulge', readouts: readouts('Texture') },
  heat: { name: 'Thermal compliance', readouts: readouts('Sink') },
  scattering: { name: 'Scattered energy', maximizes: true, readouts: readouts('Conductor') },
};

const TEMPERATURE = { field: 'temperature', title: 'Temperature', ramp: 'heat' } as const;
const SCATTERED = { field: 'scattered', title: 'Scattered field', ramp: 'heat' } as const;

const pattern = (finish: 'liquid' | 'copper' | 'gold'): View => ({
  id: 'outline',
  label: 'Pattern',
  layers: patternLayers({ finish }, 'pattern', 'filtered'),
});

const views: View<ManifoldProblem>[] = [
  { id: 'density', label: 'Density', grey: true, layers: patternLayers({}, 'pattern') },
  { ...pattern('liquid'), applies: under('wetting') },
  { ...pattern('copper'), applies: under('heat') },
  { ...pattern('gold'), applies: under('scattering') },
  {
    id: 'sag',
    label: 'Sag',
    colour: { field: 'sag', title: 'Sag of the liquid', ramp: 'heat' },
    layers: patternLayers({ finish: 'liquid' }),
    applies: under('wetting'),
  },
  {
    id: 'temperature',
    label: 'Temperature',
    colour: TEMPERATURE,
    layers: patternLayers({}),
    applies: under('heat'),
  },
  {
    id: 'field',
    label: 'Field',
    colour: SCATTERED,
    layers: patternLayers({}),
    applies: under('scattering'),
  },
  ...[false, true].map((immersed) => ({
    id: 'inside',
    label: 'Inside',
    colour: TEMPERATURE,
    layers: patternLayers({ section: immersed ? ('through' as const) : ('open' as const) }),
    applies: (problem: ManifoldProblem) =>
      problem.physics === 'heat' && isImmersed(problem) === immersed,
  })),
  {
    id: 'inside',
    label: 'Around',
    colour: SCATTERED,
    layers: patternLayers({ section: 'through' }),
    applies: under('scattering'),
  },
];

/** A density on a curved surface, for a physics on that surface or in the space around it. */
export const manifold: Method<ManifoldProblem, ManifoldInput> = {
  id: 'manifold',
  subject: 'Curved surfaces',
  goal: ({ physics }) => GOALS[physics],
  schema,
  presets,
  views,
  designsOnMesh: true,
  stored: 'nodes cells pattern filtered design sag temperature scattered section pins'.split(' '),
  tables: ({ physics }) => ({
    design: ['gamma'],
    ...(physics !== 'scattering' && { pins: ['x', 'y', 'z'] }),
    ...(physics !== 'wetting' && { section: ['x', 'y', 'z', 'value'] }),
  }),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
