import { SPEED_VIEW, STREAMLINES } from '../../views/flow-views.ts';
import { onMesh, type MeshStyle } from '../../views/layers.ts';
import type { Goal, Layer, View } from '../../views/presentation.ts';
import type { Method } from '../contract.ts';
import { presets } from './presets.ts';
import { CUT, isFree, schema, type IceoInput, type IceoProblem } from './schema.ts';
import { variablesOf } from './variables.ts';

const ELECTRODES: MeshStyle = { electrodes: 'electrodes' };

/** A field in the channel, under the solid that has grown there. */
function inChannel({ related = [], ...style }: MeshStyle): Layer[] {
  const walls = { kind: 'walls', fields: ['walls'], solidAt: 1 - CUT.gamma };
  return [...onMesh({ ...ELECTRODES, ...style, related: ['walls', ...related] }), walls];
}

const views: View<IceoProblem>[] = [
  {
    ...SPEED_VIEW,
    layers: inChannel({ ...STREAMLINES, rolls: true, related: ['velocity', 'solid'] }),
  },
  {
    id: 'charge',
    label: 'Charge',
    colour: { field: 'charge', title: 'Charge, over one cycle', ramp: 'signed' },
    layers: inChannel({ imaginary: 'chargeImaginary', lines: 'stream' }),
  },
  {
    id: 'potential',
    label: 'Potential',
    colour: { field: 'potential', title: 'Potential, over one cycle', ramp: 'signed' },
    layers: inChannel({ imaginary: 'potentialImaginary' }),
  },
  {
    id: 'pressure',
    label: 'Pressure',
    colour: { field: 'pressure', title: 'Mean pressure', ramp: 'warm' },
    layers: inChannel({}),
  },
  {
    id: 'material',
    label: 'Material',
    colour: { field: 'walls', title: 'Share of solid', ramp: 'warm' },
    layers: onMesh({ ...ELECTRODES, inSolid: true, related: ['gamma'] }),
    applies: isFree,
  },
  {
    id: 'mesh',
    label: 'Mesh',
    colour: SPEED_VIEW.colour,
    layers: inChannel({ edges: true }),
  },
];

function goal(problem: IceoProblem): Goal {
  const free = isFree(problem);
  return {
    name: free ? 'Flow (porous walls)' : 'Flow (sharp walls)',
    maximizes: true,
    readouts: [
      free && problem.walls === 'sharp'
        ? { label: 'Flow (sharp walls)', metric: 'sharpFlowRate' }
        : { label: 'Peak speed', metric: 'peakSpeed' },
      { label: 'Paper’s trefoil', value: 0.46e-3 },
    ],
  };
}

/** A solid that an alternating field polarizes, shaped so that the rolls around it pump. */
export const iceo: Method<IceoProblem, IceoInput> = {
  id: 'iceo',
  subject: 'Micropumps',
  goal,
  schema,
  presets,
  views,
  designsOnMesh: true,
  stored: [
    ...['design', 'nodes', 'cells', 'solid', 'walls', 'gamma', 'electrodes'],
    ...['velocity', 'speed', 'pressure', 'stream'],
    ...['charge', 'chargeImaginary', 'potential', 'potentialImaginary'],
  ],
  tables: (problem) => ({
    design: variablesOf(problem).map(({ name }) => name),
    electrodes: ['x0', 'y0', 'x1', 'y1', 'sign', 'coating'],
  }),
  loadLesson: () => import('./lesson.ts'),
  load: () => import('./engine.ts'),
};
