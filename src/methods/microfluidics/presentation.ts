import { PRESSURE_VIEW, SPEED_VIEW } from '../../views/flow-views.ts';
import { onMesh } from '../../views/layers.ts';
import type { Goal, Readout, View } from '../../views/presentation.ts';
import { isPlaneFlow, within, type MicrofluidicsProblem } from './schema.ts';

const isDuct = within('duct', 'blood', 'capillary');

export const views: View<MicrofluidicsProblem>[] = [
  { ...SPEED_VIEW, applies: (problem) => !isDuct(problem) },
  {
    id: 'speed',
    label: 'Speed',
    colour: { field: 'speed', title: 'Speed along the duct', ramp: 'cool' },
    layers: onMesh({ lines: 'speed' }),
    applies: isDuct,
  },
  { ...PRESSURE_VIEW, applies: (problem) => !isDuct(problem) },
  {
    id: 'potential',
    label: 'Potential',
    colour: { field: 'potential', title: 'Potential, mV', ramp: 'warm' },
    layers: onMesh({ lines: 'potential', inSolid: true }),
    applies: within('pore'),
  },
  {
    id: 'charge',
    label: 'Charge',
    colour: { field: 'charge', title: 'Cations less anions, mM', ramp: 'signed' },
    layers: onMesh({ related: ['cations', 'anions', 'solid'] }),
    applies: within('pore'),
  },
  { id: 'mesh', label: 'Mesh', colour: SPEED_VIEW.colour, layers: onMesh({ edges: true }) },
  {
    id: 'error',
    label: 'Error',
    colour: { field: 'error', title: 'Estimated error of each cell', ramp: 'warm' },
    layers: onMesh({ edges: true }),
    applies: isPlaneFlow,
  },
];

/** All that any scene has: there is no design from which to work them out again. */
export const stored =
  'nodes cells solid velocity speed pressure stream error potential charge cations anions profile'.split(
    ' ',
  );

const reads = (labels: Record<string, string>): Readout[] =>
  Object.entries(labels).map(([metric, label]) => ({ label, metric }));

export function goal({ scene, reynolds, capillary }: MicrofluidicsProblem): Goal {
  const goals: Record<typeof scene, Goal> = {
    duct: {
      name: 'Peak speed',
      readouts: reads({ meanVelocity: 'Mean speed', flowRate: 'Flow rate' }),
      profile: 'Speed up the middle. Faint: in an endless slit.',
    },
    blood: {
      name: 'Peak speed',
      readouts: reads({ meanVelocity: 'Mean speed', overNewtonian: 'Over Newtonian' }),
      profile: 'Speed up the middle. Faint: Newtonian, at the same wall shear.',
    },
    capillary: {
      name: 'Middle speed, mm/s',
      readouts: reads({
        observedPeak: 'As observed',
        ...(capillary.plugSpeed ? { cellFreeLayer: 'Free layer, µm' } : { meanVelocity: 'Mean' }),
      }),
      profile: 'Speed by depth, in µm. Faint: as the microscope sees it.',
    },
    bend: {
      name: 'Flow rate',
      readouts: [
        ...reads({ peakReynolds: 'Re of the peak' }),
        { label: 'Pressure ripple', metric: 'pressureRipple', percent: true },
      ],
      profile: 'Pressure along the ceiling.',
    },
    kovasznay: {
      name: 'Error of the gradient',
      readouts: reads({ velocityOrder: 'Its order', pressureOrder: 'The pressure’s' }),
    },
    step: {
      name: 'Eddy over step height',
      readouts: [
        ...(reynolds === 100 ? [{ label: 'Published', value: 2.93 }] : []),
        ...reads({ triangles: 'Triangles' }),
      ],
    },
    pore: {
      name: 'Peak speed, mm/s',
      readouts: reads({
        centreVelocity: 'To the right, mm/s',
        wallPotential: 'Wall at rest, mV',
      }),
      profile: 'Speed across the pore. Faint: in an endless one.',
    },
  };
  return goals[scene];
}
