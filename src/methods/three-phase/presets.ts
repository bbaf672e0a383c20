import { CHAMBER, clamped, DOME, pressed, vented } from '../../model/pressure-scenes.ts';
import { box } from '../../model/shapes.ts';
import type { ThreePhaseInput } from './schema.ts';

const method = 'three-phase';

const dome = {
  method,
  ...DOME,
  filter: { radius: 1.5 },
  stop: { change: 0, stall: 0, maxIterations: 120 },
} as const;

const cover = {
  method,
  domain: { cells: [60, 40] },
  supports: clamped(box(0, 37, 0, 40), box(60, 37, 60, 40)),
  pressures: pressed(box(6, 40, 54, 40)),
  vents: vented(box(0, 0, 60, 0), box(0, 0, 0, 30), box(60, 0, 60, 30)),
  volumeFraction: 0.3,
  filter: { radius: 1.5 },
} satisfies ThreePhaseInput;

export const presets: Record<string, ThreePhaseInput> = {
  'three-phase-dome': {
    title: 'Underwater dome',
    description:
      'Water presses on three sides. First a wall forms against it; then the water is let in, and follows the wall as it rounds.',
    ...dome,
  },
  'three-phase-snow': {
    title: 'Snow roof',
    description:
      'The same site under snow, which only weighs down. The arch is more pointed, and its legs are straighter.',
    ...dome,
    lateral: 0,
  },
  'three-phase-cover': {
    title: 'Flat cover',
    description: 'A cover hangs from two corners, with a shallow pool on it.',
    ...cover,
    keep: [{ at: box(6, 37, 54, 40), as: 'void' }],
  },
  'three-phase-cover-deep': {
    title: 'Deep cover',
    description:
      'The same cover, with a deep pool to start from. The first wall forms elsewhere, and so does the last.',
    ...cover,
    keep: [
      {
        at: {
          polygon: [
            [6, 40],
            [6, 37],
            [30, 12],
            [54, 37],
            [54, 40],
          ],
        },
        as: 'void',
      },
    ],
  },
  'three-phase-chamber': {
    title: 'Chamber, by flooding',
    description: 'A pipe opens into a vessel, whose walls are to be found.',
    method,
    ...CHAMBER,
    domain: { cells: [60, 38], size: [120, 76] },
    filter: { radius: 3 },
  },
};
