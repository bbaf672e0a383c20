import { box, point } from '../../problem/shapes.ts';
import type { MechanismInput } from './schema.ts';

/** The lower half of an inverter, whose top edge is the line of symmetry. */
export function inverter(width: number, height: number, clampHeight: number): MechanismInput {
  return {
    method: 'mechanism',
    domain: { cells: [width, height] },
    supports: [
      { at: box(0, height, width, height), fix: ['y'] },
      { at: box(0, 0, 0, clampHeight), fix: ['x', 'y'] },
    ],
    loads: [{ at: point(0, height), force: [1, 0] }],
    output: { at: point(width, height), direction: [-1, 0] },
    springs: [
      { at: point(0, height), stiffness: [0.1, 0] },
      { at: point(width, height), stiffness: [0.1, 0] },
    ],
    volumeFraction: 0.3,
  };
}

/** The damped update can circle for ever around a hinge, so these also end when the travel stalls. */
const settings = { filter: { type: 'sensitivity', radius: 2 }, stop: { stall: 1e-3 } } as const;

export const presets: Record<string, MechanismInput> = {
  inverter: {
    title: 'Force inverter',
    description:
      'Half of a mechanism that turns a push on the left into a pull on the right, with no joints.',
    ...inverter(100, 50, 4),
    ...settings,
  },
  'inverter-robust': {
    title: 'Robust inverter',
    description:
      'It must work if it is etched too thin or too thick, so its hinges are bands and not points.',
    ...inverter(100, 50, 4),
    robust: true,
    filter: { radius: 4 },
    projection: { beta: 32 },
  },
  gripper: {
    title: 'Gripper',
    description: 'Half of a pair of jaws that close when the left side is pushed.',
    ...inverter(100, 50, 4),
    supports: [
      { at: box(0, 50, 76, 50), fix: ['y'] },
      { at: box(0, 0, 0, 4), fix: ['x', 'y'] },
    ],
    output: { at: point(100, 40), direction: [0, 1] },
    springs: [
      { at: point(0, 50), stiffness: [0.1, 0] },
      { at: point(100, 40), stiffness: [0, 0.05] },
    ],
    // The damped update never settles at this design's many hinges.
    optimizer: { type: 'mma' },
    keep: [
      { at: box(76, 40, 100, 50), as: 'void' },
      { at: box(80, 36, 100, 40), as: 'solid' },
    ],
    ...settings,
  },
  cruncher: {
    title: 'Cruncher',
    description:
      'Half of a nutcracker: squeezing its handles on the right drives a ram out to the left.',
    ...inverter(100, 50, 8),
    loads: [{ at: point(100, 0), force: [0, 1] }],
    output: { at: point(0, 50), direction: [-1, 0] },
    springs: [
      { at: point(100, 0), stiffness: [0, 0.02] },
      { at: point(0, 50), stiffness: [0.1, 0] },
    ],
    ...settings,
  },
  'inverter-3d': {
    title: 'Force inverter in 3D',
    description:
      'A quarter of an inverter with four arms. The faces on rollers are its planes of symmetry.',
    method: 'mechanism',
    domain: { cells: [28, 14, 14] },
    supports: [
      { at: box(0, 0, 0, 28, 0, 14), fix: ['y'] },
      { at: box(0, 0, 0, 28, 14, 0), fix: ['z'] },
      { at: box(0, 12, 12, 0, 14, 14), fix: ['x', 'y', 'z'] },
    ],
    loads: [{ at: box(0, 0, 0, 0, 1, 1), force: [1, 0, 0] }],
    output: { at: box(28, 0, 0, 28, 1, 1), direction: [-1, 0, 0] },
    springs: [0, 28].map((x) => ({ at: box(x, 0, 0, x, 1, 1), stiffness: [0.1, 0, 0] })),
    optimizer: { type: 'mma' },
    volumeFraction: 0.12,
    filter: { type: 'sensitivity', radius: 1.5 },
    stop: { stall: 1e-3 },
  },
  'inverter-classic': {
    title: 'Classic force inverter',
    description: 'The half inverter on the coarse mesh of the teaching programs.',
    ...inverter(40, 20, 1),
    filter: { type: 'sensitivity', radius: 1.2 },
  },
};
