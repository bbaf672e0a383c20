import { box, point } from '../../problem/shapes.ts';
import type { ReanalysisInput } from './schema.ts';

const method = 'reanalysis';
const MILLIMETRES = { length: 'mm', force: 'N', stress: 'MPa' };

const cantilever: ReanalysisInput = {
  method,
  units: MILLIMETRES,
  domain: { cells: [80, 20], size: [120, 30] },
  material: { young: 3000, poisson: 0.4 },
  supports: [{ at: box(0, 0, 0, 30), fix: ['x', 'y'] }],
  loads: [{ at: point(120, 15), force: [0, -120] }],
  filter: { radius: 3 },
};

/** The lower half of a square of silicon. Its top edge is the line of symmetry. */
function mechanism(side: number, clamp: number): ReanalysisInput {
  return {
    method,
    units: { length: 'µm', force: 'mN', stress: 'GPa' },
    domain: { cells: [60, 30], size: [side, side / 2], thickness: 7 },
    material: { young: 180, poisson: 0.3 },
    supports: [
      { at: box(0, side / 2, side, side / 2), fix: ['y'] },
      { at: box(0, 0, 0, clamp), fix: ['x', 'y'] },
    ],
    volumeFraction: 0.2,
    filter: { radius: 10 },
    projection: { type: 'tanh', beta: 8 },
    optimizer: { type: 'mma' },
  };
}

export const presets: Record<string, ReanalysisInput> = {
  'reanalysis-cantilever': {
    title: 'Cantilever that bends far',
    description:
      'The load pulls the tip far down, so the best design is no longer the same above and below.',
    ...cantilever,
  },
  'reanalysis-beam': {
    title: 'Slender clamped beam',
    description: 'A long beam, clamped at both ends. As it sags it stretches, and stiffens.',
    ...cantilever,
    domain: { cells: [160, 20], size: [400, 50] },
    material: { young: 3000, poisson: 0.3 },
    supports: [0, 400].map((x) => ({ at: box(x, 0, x, 50), fix: ['x', 'y'] })),
    loads: [{ at: point(200, 0), force: [0, -40] }],
    volumeFraction: 0.2,
    filter: { radius: 5 },
  },
  'reanalysis-inverter': {
    title: 'Inverter with a long stroke',
    description: 'Half of a micromechanism that turns a push on the left into a pull on the right.',
    ...mechanism(300, 10),
    loads: [{ at: point(0, 150), force: [50, 0] }],
    output: { at: point(300, 150), direction: [-1, 0] },
    springs: [
      { at: point(0, 150), stiffness: [4, 0] },
      { at: point(300, 150), stiffness: [1, 0] },
    ],
  },
  'reanalysis-gripper': {
    title: 'Gripper with a long stroke',
    description: 'Half of a pair of tiny jaws that close when the left side is pushed.',
    ...mechanism(320, 16),
    supports: [
      { at: box(0, 160, 256, 160), fix: ['y'] },
      { at: box(0, 0, 0, 16), fix: ['x', 'y'] },
    ],
    keep: [{ at: box(256, 128, 320, 160), as: 'void' }],
    loads: [{ at: point(0, 160), force: [4, 0] }],
    output: { at: point(320, 128), direction: [0, 1] },
    springs: [
      { at: point(0, 160), stiffness: [0.2, 0] },
      { at: point(320, 128), stiffness: [0, 1] },
    ],
  },
  'reanalysis-fine': {
    title: 'Cantilever that bends far, finely',
    description:
      'The same cantilever on nine times the cells. Here the factorizations are what takes the time.',
    ...cantilever,
    domain: { cells: [240, 60], size: [120, 30] },
  },
};
