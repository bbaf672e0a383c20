import { polygon, box, circle, point } from '../../problem/shapes.ts';
import type { PolygonalInput } from './schema.ts';
import { HOOK, SERPENTINE } from './shapes.ts';

const method = 'polygonal';

const three = (...stiffnesses: number[]): PolygonalInput['phases'] =>
  stiffnesses.map((stiffness, k) => ({ stiffness, volumeFraction: k === 0 ? 0.24 : 0.08 }));

const serpentine: PolygonalInput = {
  method,
  domain: { cells: [240, 130], size: [15, 8.125] },
  shape: SERPENTINE.shape,
  supports: [{ at: box(0, 4.06, 0, 8.07), fix: ['x', 'y'] }],
  loads: [{ at: point(...SERPENTINE.tip), force: [0, -1] }],
  filter: { radius: 0.3 },
  stop: { stall: 3e-3 },
};

const hook: PolygonalInput = {
  method,
  domain: { cells: [135, 200], size: [101.25, 150] },
  shape: HOOK.shape,
  supports: [{ at: HOOK.eye, fix: ['x', 'y'] }],
  loads: [{ at: HOOK.throat, force: [0, -4.5] }],
  filter: { radius: 4 },
  mesh: { count: 2000 },
  stop: { stall: 3e-3 },
};

const mbb: PolygonalInput = {
  method,
  domain: { cells: [240, 80], size: [3, 1] },
  supports: [
    { at: box(0, 0, 0, 1), fix: ['x'] },
    { at: point(3, 0), fix: ['y'] },
  ],
  loads: [{ at: point(0, 1), force: [0, -0.5] }],
  filter: { radius: 0.08 },
  mesh: { count: 2000 },
};

export const presets: Record<string, PolygonalInput> = {
  'polygonal-serpentine': {
    title: 'Serpentine beam',
    description:
      'A honeycomb follows two curves. The stiff material takes the flanges, and the soft one the bracing.',
    ...serpentine,
  },
  'polygonal-serpentine-three': {
    title: 'Serpentine of three materials',
    description: 'With void there are four phases, and so six pairs to balance in each step.',
    ...serpentine,
    phases: three(4, 2, 1),
  },
  'polygonal-hook': {
    title: 'Crane hook',
    description: 'It hangs by its eye, and carries a load in its throat.',
    ...hook,
  },
  'polygonal-hook-three': {
    title: 'Hook of three materials',
    description: 'Each material is three times as stiff as the next.',
    ...hook,
    phases: three(9, 3, 1),
  },
  'polygonal-paper': {
    title: 'MBB beam of two materials',
    description:
      'The half MBB beam on 2,000 polygons. Neighbours always share a side, never just a corner, so checkerboards cannot form.',
    ...mbb,
    stop: { stall: 3e-4 },
  },
  'polygonal-mbb-three': {
    title: 'MBB beam of three materials',
    description: 'The same beam, with moduli of 4, 2 and 1.',
    ...mbb,
    phases: three(4, 2, 1),
    stop: { stall: 3e-3 },
  },
  'polygonal-outline': {
    title: 'Your own outline',
    description:
      'Click the plate and drag its corners, or cut more away with Void. The honeycomb grows again to fit.',
    method,
    domain: { cells: [200, 120], size: [100, 60] },
    keep: [
      { at: box(0, 0, 100, 60), as: 'void' },
      { at: polygon(0, 0, 45, 0, 100, 22, 100, 38, 60, 60, 0, 60), as: 'free', name: 'outline' },
      { at: circle(30, 30, 10), as: 'void' },
    ],
    supports: [{ at: box(0, 0, 0, 60), fix: ['x', 'y'] }],
    loads: [{ at: point(100, 30), force: [0, -1] }],
    filter: { radius: 2.6 },
    stop: { stall: 3e-3 },
  },
  'polygonal-bracket-stress': {
    title: 'Bracket of two materials under a stress limit',
    description:
      'Stiff material draws stress, most of all at the sharp corner. The limit holds in every polygon, whichever material fills it.',
    method,
    domain: { cells: [150, 150], size: [100, 100] },
    supports: [{ at: box(0, 100, 40, 100), fix: ['x', 'y'] }],
    loads: [{ at: box(100, 28, 100, 40), force: [0, -1] }],
    keep: [{ at: box(40, 40, 100, 100), as: 'void' }],
    phases: [
      { stiffness: 2, volumeFraction: 0.34 },
      { stiffness: 1, volumeFraction: 0.14 },
    ],
    filter: { radius: 3.5 },
    limits: { stress: 0.5 },
  },
};
