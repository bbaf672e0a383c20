import { onMesh, type MeshStyle } from './layers.ts';
import type { View } from './presentation.ts';

export const STREAMLINES: MeshStyle = { lines: 'stream', tracers: true, related: ['velocity'] };

export const SPEED_VIEW: View = {
  id: 'flow',
  label: 'Flow',
  colour: { field: 'speed', title: 'Speed', ramp: 'cool' },
  layers: onMesh(STREAMLINES),
};

export const PRESSURE_VIEW: View = {
  id: 'pressure',
  label: 'Pressure',
  colour: { field: 'pressure', title: 'Pressure', ramp: 'warm' },
  layers: onMesh({ lines: 'pressure' }),
};
