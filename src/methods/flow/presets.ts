import { box, point } from '../../problem/shapes.ts';
import type { FlowInput } from './schema.ts';

const fourTerminal = {
  method: 'flow',
  domain: { cells: [24, 40], size: [3, 5] },
  inlets: [
    { at: box(0, 3, 0, 4), speed: 1, lead: 2 },
    { at: box(3, 1, 3, 2), speed: 1, lead: 2 },
  ],
  outlets: [
    { at: box(0, 1, 0, 2), pressure: 0, lead: 2 },
    { at: box(3, 3, 3, 4), pressure: 0, lead: 2 },
  ],
  fluidFraction: 0.4,
} satisfies FlowInput;

/** The pressure drives a peak speed of 1 through the open channel. */
const reversal = {
  method: 'flow',
  domain: { cells: [100, 20], size: [5, 1] },
  inlets: [{ at: box(0, 0, 0, 1), pressure: 80, lead: 2.5 }],
  outlets: [{ at: box(5, 0, 5, 1), pressure: 0, lead: 2.5 }],
  objective: 'velocity',
  output: { at: point(2.5, 0.5), direction: [1, 0] },
  fluidFraction: 1,
  // A start with no noise would stay symmetric, and could only block the channel.
  initial: { noise: 0.01 },
  continuation: { convexity: false },
  optimizer: { move: 0.2 },
  stop: { stall: 1e-2 },
} satisfies FlowInput;

/** Borrvall and Petersson's friction of 25 000. */
const stokes = { method: 'flow', darcy: 4e-5, stop: { stall: 3e-3 } } as const;

function doublePipe(length: number): FlowInput {
  const pair = (x: number): FlowInput['inlets'] =>
    [1 / 6, 4 / 6].map((y) => ({ at: box(x, y, x, y + 1 / 6), speed: 1 }));
  return {
    ...stokes,
    domain: { cells: [48 * length, 48], size: [length, 1] },
    inlets: pair(0),
    outlets: pair(length),
    fluidFraction: 1 / 3,
  };
}

export const presets: Record<string, FlowInput> = {
  'flow-four-terminal': {
    title: 'Four terminals, fast',
    description:
      'Two streams enter from opposite sides. At this speed a bend costs more than length does, so each runs straight through.',
    ...fourTerminal,
    reynolds: 150,
    initial: { fluid: 1 },
  },
  'flow-u-turns': {
    title: 'Four terminals, slow',
    description:
      'The same two streams at a low speed. Short and wide is now cheapest, so each turns back.',
    ...fourTerminal,
    reynolds: 50,
  },
  'flow-reverse': {
    title: 'Reversed flow',
    description:
      'A pressure pushes fluid to the right, and yet at the arrow it is to run left. Two barriers make an S-bend.',
    ...reversal,
    darcy: 1e-5,
  },
  'flow-reverse-inertia': {
    title: 'Reversed flow with inertia',
    description: 'The same task under a high pressure. The barriers must now also steer a jet.',
    ...reversal,
    darcy: 1e-5,
    reynolds: 625,
  },
  'flow-reverse-porous': {
    title: 'Reversal in a sponge',
    description:
      'With solid this porous, no barrier can turn the flow. The best is to slow it, and lead it past the arrow.',
    ...reversal,
    darcy: 1e-2,
  },
  'flow-diffuser': {
    title: 'Diffuser',
    description:
      'Creeping flow from a wide opening to one a third as wide, with half the box as fluid.',
    ...stokes,
    domain: { cells: [48, 48], size: [1, 1] },
    inlets: [{ at: box(0, 0, 0, 1), speed: 1 }],
    outlets: [{ at: box(1, 1 / 3, 1, 2 / 3), speed: 3 }],
    fluidFraction: 0.5,
  },
  'flow-bend': {
    title: 'Pipe bend',
    description:
      'Creeping flow does not mind a corner, so the best bend is almost a straight pipe.',
    ...stokes,
    domain: { cells: [50, 50], size: [1, 1] },
    inlets: [{ at: box(0, 0.7, 0, 0.9), speed: 1 }],
    outlets: [{ at: box(0.7, 0, 0.9, 0), speed: 1 }],
    fluidFraction: 0.25,
  },
  'flow-double-pipe': {
    title: 'Double pipe',
    description: 'Two streams cross a short box, each in a pipe of its own.',
    ...doublePipe(1),
  },
  'flow-double-pipe-long': {
    title: 'Long double pipe',
    description:
      'In a longer box one wide pipe loses less than two narrow ones, and the streams merge.',
    ...doublePipe(1.5),
    continuation: { every: 40 },
  },
};
