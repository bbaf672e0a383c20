import type { Region } from '../../mesh/regions.ts';
import { CHAMBER, clamped, DOME, pressed, vented } from '../../problem/pressure-scenes.ts';
import { polygon, box } from '../../problem/shapes.ts';
import type { ThreePhaseInput } from './schema.ts';

const method = 'three-phase';

const dome = {
  method,
  ...DOME,
  filter: { radius: 1.5 },
  stop: { change: 0, stall: 0, maxIterations: 120 },
} as const;

/** A cover hangs from two corners. Its pool is passive void, and is open at the top between these two places. */
function cover(pool: Region, from: number, to: number): ThreePhaseInput {
  return {
    method,
    domain: { cells: [80, 30] },
    supports: clamped(box(0, 28, 0, 30), box(80, 28, 80, 30)),
    pressures: pressed(box(from, 30, to, 30)),
    vents: vented(box(0, 0, 80, 0), box(0, 0, 0, 18), box(80, 0, 80, 18)),
    keep: [{ at: pool, as: 'void' }],
    volumeFraction: 0.3,
    filter: { radius: 2.5 },
    flooding: { threshold: 0.5 },
  };
}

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
    description:
      'A shallow pool hangs between two corners. Bars carry its floor down to a large inverted arch.',
    ...cover(box(28, 27, 52, 30), 28, 52),
  },
  'three-phase-cover-deep': {
    title: 'Deep cover',
    description: 'The pool is now a wide triangle, and leaves room only for a shell.',
    ...cover(polygon(8, 30, 40, 12, 72, 30), 10, 70),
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
