import { tipLoaded, box, point } from '../../problem/shapes.ts';
import type { IsogeometricInput } from './schema.ts';

const method = 'isogeometric';

export const presets: Record<string, IsogeometricInput> = {
  'isogeometric-cantilever': {
    title: 'Cantilever on splines',
    description:
      'Smooth splines carry both the displacement and the density. Watch the histogram part into black and white.',
    method,
    ...tipLoaded(60, 30),
    filter: { radius: 2 },
  },
  'isogeometric-ring': {
    title: 'Curved bracket',
    description:
      'The same splines draw a quarter ring exactly. It is clamped at its foot, and pulled at its tip.',
    method,
    domain: { cells: [64, 28], size: [60, 60] },
    patch: { shape: 'ring' },
    supports: [{ at: box(30, 0, 60, 0), fix: ['x', 'y'] }],
    loads: [{ at: point(0, 60), force: [-1, 0] }],
    volumeFraction: 0.4,
    filter: { radius: 2.2 },
  },
  'isogeometric-coarse': {
    title: 'A coarse control net',
    description:
      'Few cubic spans, so that the net can be seen. A control point pulls on the shape, but need not lie in it.',
    method,
    domain: { cells: [24, 12], size: [60, 60] },
    degree: 3,
    patch: { shape: 'ring', bore: 0.4 },
    supports: [{ at: box(24, 0, 60, 0), fix: ['x', 'y'] }],
    loads: [{ at: point(0, 42), force: [0, -1] }],
    volumeFraction: 0.5,
    filter: { radius: 3.5 },
    concentration: { rate: 1.05 },
  },
};
