import type { MicrostructureInput } from './schema.ts';

const cell = {
  method: 'microstructure',
  domain: { cells: [60, 60], size: [1, 1] },
  symmetry: ['x', 'y'],
  volumeFraction: 0.4,
  filter: { radius: 0.05 },
} satisfies MicrostructureInput;

export const presets = {
  'microstructure-bulk': {
    title: 'Cell that resists a squeeze',
    description:
      'One cell, repeated without end, is to make a material that is as hard as possible to squeeze from all sides.',
    ...cell,
  },
  'microstructure-shear': {
    title: 'Cell that resists shear',
    description:
      'A shear is a pull along one diagonal and a push along the other. The bars follow.',
    ...cell,
    objective: 'shear',
  },
  'microstructure-auxetic': {
    title: 'Cell that widens when pulled',
    description:
      'Pull most things, and they narrow. This material unfolds instead: its Poisson’s ratio is negative.',
    ...cell,
    objective: 'poisson',
    leastStiffness: 0.25,
    volumeFraction: 0.5,
    initial: { hole: 0.25, holeDensity: 0 },
    optimizer: { type: 'mma' },
  },
  'microstructure-classic': {
    title: 'Classic cell',
    description:
      'The run of Xia and Breitkopf’s teaching program, to compare with. Its sensitivity filter leaves the cell grey.',
    method: 'microstructure',
    domain: { cells: [40, 40] },
    volumeFraction: 0.5,
    filter: { type: 'sensitivity', radius: 2.4, periodic: false },
    projection: { type: 'none' },
    initial: { hole: 1 / 3, holeDensity: 0.5 },
    stop: { maxIterations: 300 },
  },
} satisfies Record<string, MicrostructureInput>;
