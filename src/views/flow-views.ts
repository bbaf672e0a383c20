import type { View } from './presentation.ts';

export const SPEED_VIEW: View = {
  id: 'flow',
  label: 'Flow',
  colour: { field: 'speed', title: 'Speed', ramp: 'cool' },
  mesh: { lines: 'stream', tracers: true, related: ['velocity'] },
};

export const PRESSURE_VIEW: View = {
  id: 'pressure',
  label: 'Pressure',
  colour: { field: 'pressure', title: 'Pressure', ramp: 'warm' },
  mesh: { lines: 'pressure' },
};
