import { box } from '../../problem/shapes.ts';
import type { ContactInput } from './schema.ts';

const slider = box(20.8, 0, 31.2, 0);

/** The paper's coupling with a clearance, in millimetres. Its material and its start's gap are our choice. */
const coupling = {
  method: 'contact',
  units: { length: 'mm', force: 'N', stress: 'MPa' },
  domain: { cells: [30, 15], size: [52, 26] },
  material: { young: 120 },
  supports: [
    { at: box(0, 23.4, 0, 26), fix: ['x', 'y'] },
    { at: slider, fix: ['y'] },
  ],
  pusher: { at: slider, direction: [1, 0], travel: 7.8, rigid: true },
  target: { force: 1.04 },
  initial: {
    gap: [
      [0, 15.6],
      [37.44, 15.6],
      [37.44, 0],
    ],
  },
} satisfies ContactInput;

/** Walls a tenth of the length thick, and one more column of void at the mouth. */
function cShape(height: number, travel: number): ContactInput {
  const walls = [
    box(0, 0, 0.1, height),
    box(0, 0, 1, 0.1),
    box(0, (10 * height - 1) / 10, 1, height),
  ];
  return {
    method: 'contact',
    domain: { cells: [21, 20 * height], size: [1.05, height] },
    material: { young: 1.2 },
    supports: [{ at: box(0, 0, 0, height), fix: ['x', 'y'] }],
    keep: walls.map((at) => ({ at, as: 'solid' })),
    pusher: { at: box(0.95, height, 1, height), direction: [0, -1], travel },
  };
}

export const presets = {
  'contact-hook': {
    title: 'Hook with a clearance',
    description:
      'The slider should run free for two thirds of its travel, and then be held. The design learns to catch it.',
    ...coupling,
  },
  'contact-hook-monolithic': {
    title: 'Hook, all at once',
    description:
      'The same hook by the paper’s scheme, in which one Newton iteration finds states, adjoints and design. It takes minutes, and sticks sooner.',
    ...coupling,
    scheme: 'monolithic',
  },
  'contact-hook-thin': {
    title: 'Thin hook',
    description:
      'Half the force, from little more than half the material. The arm narrows to a hinge, which lets the hook tip.',
    ...coupling,
    domain: { ...coupling.domain, cells: [40, 20] },
    volumeFraction: 0.2,
    target: { force: 0.52 },
  },
  'contact-stop': {
    title: 'End stop',
    description: 'The slider goes the other way, so two blocks can simply meet.',
    ...coupling,
    pusher: { ...coupling.pusher, direction: [-1, 0], travel: 10.4 },
    target: { force: 1.6, clearance: 0.5 },
    initial: {
      gap: [
        [14.56, 0],
        [14.56, 15.6],
        [52, 15.6],
      ],
    },
  },
  'contact-c-shape': {
    title: 'C-shape to push by hand',
    description:
      'Drag the arrow. Nothing searches for contact: the void between the arms is squeezed until it carries the force.',
    ...cShape(0.5, 0.35),
  },
  'contact-c-square': {
    title: 'Square C-shape',
    description:
      'The upper arm sweeps through a deep void. Turn the regularization down, and watch its cells at the mouth.',
    ...cShape(1, 0.6),
  },
} satisfies Record<string, ContactInput>;
