import { box, point } from '../../problem/shapes.ts';
import type { CorotationalInput } from './schema.ts';

const method = 'corotational';

const nylon = {
  method,
  units: { length: 'm', force: 'N', stress: 'Pa' },
  material: { young: 3e9, poisson: 0.4 },
} as const;

function cantilever(columns: number, radius: number): CorotationalInput {
  return {
    ...nylon,
    domain: { cells: [columns, columns / 4], size: [1, 0.25], thickness: 0.1 },
    supports: [{ at: box(0, 0, 0, 0.25), fix: ['x', 'y'] }],
    loads: [{ at: point(1, 0.125), force: [0, -144e3] }],
    filter: { radius },
  };
}

export const presets: Record<string, CorotationalInput> = {
  'corotational-cantilever': {
    title: 'Cantilever that turns',
    description:
      'The tip swings far down. A strut that will hang straight under the load is worth more than a stiff nose.',
    ...cantilever(80, 0.01875),
  },
  'corotational-inverter': {
    title: 'Inverter that does not lock',
    description:
      'Half of a silicon micromechanism. Its arms start at a slant that leaves them room to turn.',
    method,
    units: { length: 'µm', force: 'mN', stress: 'GPa' },
    domain: { cells: [90, 45], size: [300, 150], thickness: 7 },
    material: { young: 180, poisson: 0.22 },
    supports: [
      { at: box(0, 0, 300, 0), fix: ['y'] },
      { at: box(0, 145, 0, 150), fix: ['x', 'y'] },
    ],
    loads: [{ at: point(0, 0), force: [0.5, 0] }],
    output: { at: point(300, 0), direction: [-1, 0] },
    springs: [{ at: point(300, 0), stiffness: [0.002, 0] }],
    inputLimit: 5,
    volumeFraction: 0.1,
    filter: { radius: 5 },
    projection: { type: 'tanh', beta: 8 },
    optimizer: { move: 0.15 },
  },
  'corotational-beam': {
    title: 'Beam that must not snap',
    description:
      'Half of a beam that is clamped at both ends. Linear theory would build an arch, which snaps through. This design hangs the load from ties, which take a thousand iterations to sink into place.',
    ...nylon,
    domain: { cells: [48, 32], size: [1.5, 1], thickness: 0.1 },
    supports: [
      { at: box(0, 0, 0, 1), fix: ['x', 'y'] },
      { at: box(1.5, 0, 1.5, 1), fix: ['x'] },
    ],
    loads: [{ at: point(1.5, 1), force: [0, -115e3] }],
    volumeFraction: 0.1,
    filter: { radius: 0.05 },
    continuation: { penalty: false, from: 1.5, step: 0.25, every: 12 },
    optimizer: { move: 0.2 },
    stop: { maxIterations: 1500 },
  },
  'corotational-plate': {
    title: 'Plate that hangs like a net',
    description:
      'A quarter of a thin steel plate, pressed into the screen at its centre. As it sags it stretches, and straps serve better than beams.',
    ...nylon,
    element: 'shell',
    objective: 'work',
    domain: { cells: [20, 20], size: [1, 1], thickness: 0.003 },
    material: { young: 2e11, poisson: 1 / 3 },
    supports: [
      { at: box(0, 0, 0, 1), fix: ['x'] },
      { at: box(0, 0, 1, 0), fix: ['y'] },
      { at: box(1, 0, 1, 1), fix: ['x', 'y', 'z'] },
      { at: box(0, 1, 1, 1), fix: ['x', 'y', 'z'] },
    ],
    loads: [{ at: point(0, 0), force: [0, 0, -200] }],
    volumeFraction: 0.3,
    filter: { radius: 0.06 },
    optimizer: { move: 0.3 },
    stop: { stall: 0.02 },
  },
  'corotational-paper': {
    title: 'Cantilever that turns, as published',
    description: 'Dunning’s cantilever, on his mesh and with his filter.',
    ...cantilever(120, 1 / 60),
  },
};
