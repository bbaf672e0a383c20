import { box, point } from '../../problem/shapes.ts';
import type { MultiscaleInput } from './schema.ts';

const steel = {
  method: 'multiscale',
  units: { length: 'm', force: 'N', stress: 'Pa' },
  material: { young: 2e11, density: 7800 },
  damping: { mass: 10, stiffness: 1e-5 },
} satisfies Partial<MultiscaleInput>;

/** At a penalty of 3, the grey start would be too soft to follow a quick load. */
const gradual = { penalty: true, every: 10 };

const cantilever = {
  ...steel,
  domain: { cells: [40, 20], size: [8, 4], thickness: 0.01 },
  supports: [{ at: box(0, 0, 0, 4), fix: ['x', 'y'] }],
  loads: [{ at: point(8, 2), force: [0, -1000] }],
  symmetry: ['y'],
  filter: { radius: 0.3 },
} satisfies MultiscaleInput;

export const presets = {
  'multiscale-lattice': {
    title: 'Cantilever and its cell',
    description:
      'A pulse presses the tip. The cantilever is made of one porous material, whose cell is designed along with it.',
    ...cantilever,
    domain: { ...cantilever.domain, cells: [48, 24] },
    filter: { radius: 0.28 },
  },
  'multiscale-cantilever': {
    title: 'Cantilever from a faint seed',
    description:
      'The cell starts almost even, and after 100 iterations has only its level bars. The start matters much.',
    ...cantilever,
    cell: { start: 'faint' },
    stop: { maxIterations: 100 },
  },
  'multiscale-pulse': {
    title: 'Cantilever under a short pulse',
    description:
      'The pulse is over before the wall has felt much of it. So mass near the tip now helps more than stiffness.',
    ...cantilever,
    domain: { ...cantilever.domain, cells: [60, 30] },
    filter: { radius: 0.25 },
    transient: { duration: 0.01 },
    continuation: gradual,
  },
  'multiscale-beam': {
    title: 'Clamped beam that is struck',
    description:
      'This load starts with a jump and sets the beam ringing. Switch the adjoint, and see how far the continuous one is off.',
    ...steel,
    domain: { cells: [96, 16], size: [12, 2], thickness: 0.01 },
    supports: [0, 12].map((x) => ({ at: box(x, 0, x, 2), fix: ['x', 'y'] })),
    loads: [{ at: point(6, 0), force: [0, -1000] }],
    transient: { shape: 'half-cosine', steps: 100 },
    continuation: gradual,
    symmetry: ['x'],
    filter: { radius: 0.22 },
  },
  'multiscale-support': {
    title: 'Support for a rotating load',
    description: 'The load goes round five times at 12.5 Hz, like that of an unbalanced machine.',
    ...steel,
    domain: { cells: [40, 40], size: [3, 3], thickness: 0.05 },
    material: { young: 7e10, density: 7800 },
    damping: { mass: 50, stiffness: 3e-5 },
    supports: [{ at: box(0, 0, 3, 0), fix: ['x', 'y'] }],
    loads: [{ at: point(1.5, 3), force: [1e6, 0] }],
    transient: { shape: 'rotating', duration: 0.4, steps: 100 },
    volumeFraction: 0.3,
    symmetry: ['x'],
    filter: { radius: 0.13 },
  },
  'multiscale-3d': {
    title: 'Two scales in 3D',
    description: 'A beam on four feet takes a pulse on its back. Its cell is a cube.',
    ...steel,
    domain: { cells: [36, 6, 4], size: [4.5, 0.75, 0.5] },
    damping: { mass: 10, stiffness: 2e-5 },
    supports: [0, 4.5].flatMap((x) =>
      [0, 0.5].map((z) => ({ at: { point: [x, 0, z] }, fix: ['x', 'y', 'z'] })),
    ),
    loads: [{ at: { point: [2.25, 0.75, 0.25] }, force: [0, -1000, 0] }],
    transient: { steps: 30 },
    cell: { radius: 0.16 },
    symmetry: ['x', 'z'],
    filter: { radius: 0.19 },
  },
} satisfies Record<string, MultiscaleInput>;
