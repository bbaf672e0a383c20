import { box } from '../../problem/shapes.ts';
import type { PositionerInput } from './schema.ts';

/** The paper's block of aluminium. Its figure of the ports is lost to us, so their places are ours. */
export const STAGE = {
  method: 'positioner',
  units: { length: 'mm', force: 'N', stress: 'MPa' },
  domain: { cells: [60, 30], size: [120, 60], thickness: 10 },
  material: { young: 73_000, poisson: 0.33, voidRatio: 1.37e-8 },
  inputs: [0, 120].map((x) => ({ at: box(x, 0, x, 4), direction: [1, 0] })),
  output: { at: box(58, 60, 62, 60) },
  volumeFraction: 0.3,
  symmetry: ['x'],
  filter: { radius: 4 },
} satisfies PositionerInput;

export const presets: Record<string, PositionerInput> = {
  'positioner-stage': {
    title: 'Positioning stage',
    description:
      'Two piezo actuators slide the stage when they move together, and lift its tip when they squeeze it. The tip is to reach as large an area as it can.',
    ...STAGE,
    stop: { maxIterations: 100 },
  },
  'positioner-tilted': {
    title: 'Tilted stage',
    description:
      'With no mirror and a patchy start, the stage grows lopsided. Its workspace leans over, and is larger.',
    ...STAGE,
    symmetry: [],
    initial: { noise: 0.2 },
  },
  'positioner-reversed': {
    title: 'Reversed stage',
    description: 'With the actuators at the upper corners, squeezing the stage lowers its tip.',
    ...STAGE,
    inputs: [0, 120].map((x) => ({ at: box(x, 56, x, 60), direction: [1, 0] })),
    configuration: 'reversed',
  },
  'positioner-large-stroke': {
    title: 'Stage with a large stroke',
    description:
      'At strokes of 6 mm the levers turn far enough to bend the workspace’s edges. Every state takes Newton’s method.',
    ...STAGE,
    domain: { ...STAGE.domain, cells: [40, 20] },
    inputs: [0, 120].map((x) => ({ at: box(x, 0, x, 6), direction: [1, 0] })),
    output: { at: box(57, 60, 63, 60) },
    filter: { radius: 5 },
    actuator: { stroke: 6 },
    analysis: 'nonlinear',
    stop: { maxIterations: 60 },
  },
};
