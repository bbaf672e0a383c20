import { box, circle } from '../../problem/shapes.ts';
import type { HeatInput } from './schema.ts';

export const presets: Record<string, HeatInput> = {
  'heat-sink': {
    title: 'Branching heat sink',
    description:
      'A plate that is heated all over, and cooled only at a short piece of its lower edge.',
    method: 'heat',
    domain: { cells: [140, 140] },
    sinks: [{ at: box(63, 0, 77, 0) }],
    sources: [{ at: box(0, 0, 140, 140), power: 1 }],
    volumeFraction: 0.3,
    filter: { type: 'sensitivity', radius: 1.5 },
  },
  'heat-pipe': {
    title: 'Plate on a cold pipe',
    description: 'An evenly heated plate whose heat must all reach a pipe through its middle.',
    method: 'heat',
    domain: { cells: [160, 100] },
    sinks: [{ at: circle(80, 50, 5) }],
    sources: [{ at: box(0, 0, 160, 100), power: 1 }],
    volumeFraction: 0.3,
    filter: { type: 'sensitivity', radius: 1.5 },
  },
  'heat-tree': {
    title: 'Heat tree',
    description:
      'A block that is heated all through, and cooled only at a small patch of its floor.',
    method: 'heat',
    domain: { cells: [36, 36, 36] },
    sinks: [{ at: box(15, 0, 15, 21, 0, 21) }],
    sources: [{ at: box(0, 0, 0, 36, 36, 36), power: 1 }],
    volumeFraction: 0.08,
    filter: { type: 'sensitivity', radius: 1.5 },
    // Its twigs creep on for hundreds of iterations, and gain little by it.
    stop: { stall: 1e-2 },
  },
  'heat-classic': {
    title: 'Classic heat sink',
    description: 'The evenly heated plate on the coarse mesh of the teaching programs.',
    method: 'heat',
    domain: { cells: [40, 40] },
    sinks: [{ at: box(0, 18, 0, 22) }],
    // 0.01 at each of the 41 × 41 nodes.
    sources: [{ at: box(0, 0, 40, 40), power: 16.81, spread: 'equal' }],
    volumeFraction: 0.4,
    filter: { type: 'sensitivity', radius: 1.2 },
  },
};
