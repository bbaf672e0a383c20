// The paper's tests: steel under a traction of 200 MPa, in metres.
import { box } from '../../problem/shapes.ts';
import type { PhaseFieldInput } from './schema.ts';

const TRACTION = 2e8;

const steel = {
  method: 'phase-field',
  units: { length: 'm', force: 'N', stress: 'Pa' },
  material: { young: 2e11, poisson: 1 / 3, plane: 'strain' },
} as const;

const ring: PhaseFieldInput = {
  ...steel,
  domain: { cells: [32, 16], size: [2, 2] },
  patch: { shape: 'ring' },
  supports: [{ at: box(1, 0, 2, 0), fix: ['x', 'y'] }],
  // The first twentieth of π along the outer arc.
  loads: [{ at: box(1e-4, 1.9, 0.31287, 2), force: [0, (-TRACTION * Math.PI) / 10] }],
  meshLength: 0.03927,
  interfaceWeight: 5,
  interpolation: 'fitted',
};

export const presets: Record<string, PhaseFieldInput> = {
  'phase-field-cantilever': {
    title: 'Cantilever from a mixture',
    description:
      'An even mixture parts into solid and void, as oil and water do. The load decides where the solid gathers.',
    ...steel,
    domain: { cells: [48, 24], size: [2, 1] },
    supports: [{ at: box(0, 0, 0, 1), fix: ['x', 'y'] }],
    loads: [{ at: box(2, 0.45, 2, 0.55), force: [0, -0.1 * TRACTION] }],
  },
  'phase-field-ring': {
    title: 'Quarter ring',
    description:
      'The flow on an exact ring, with the stand-in interpolation that gives the paper’s numbers.',
    ...ring,
  },
  'phase-field-ring-printed': {
    title: 'Quarter ring, as printed',
    description:
      'The same with the interpolation as the paper prints it. The elastic energy drops four points further than the paper says.',
    ...ring,
    interpolation: 'printed',
  },
  'phase-field-ring-alpha': {
    title: 'Quarter ring, true to time',
    description:
      'The same ring by the paper’s generalized-α scheme, whose steps span fourteen orders of magnitude.',
    ...ring,
    time: { stepper: 'generalized-alpha' },
  },
  'phase-field-paper': {
    title: 'Quarter ring, by continuation',
    description:
      'The ring on the paper’s 80 × 40 spans. A blurred flow finds the layout first, and a sharp one then gives it clean edges.',
    ...ring,
    domain: { cells: [80, 40], size: [2, 2] },
    interfaceWeight: 1,
    elasticWeight: 4,
    continuation: { kappa: 4 },
  },
  'phase-field-bridge': {
    title: 'Bridge by continuation',
    description:
      'Three loads on a span. A blurred flow finds the outline first, and a sharp one then finishes it.',
    ...steel,
    domain: { cells: [96, 24], size: [4, 1] },
    supports: [
      { at: box(0, 0, 0.125, 0), fix: ['x', 'y'] },
      { at: box(3.875, 0, 4, 0), fix: ['y'] },
    ],
    loads: [1, 2, 3].map((x) => ({
      at: box(x - 0.0625, 0, x + 0.0625, 0),
      force: [0, -0.125 * TRACTION],
    })),
    volumeFraction: 0.4,
    interfaceWeight: 0.75,
    continuation: { kappa: 2 },
  },
  'phase-field-beam': {
    title: 'Beam from a mixture',
    description:
      'Half of a square beam, cut down its middle. Its flanges and its web part from the mixture.',
    ...steel,
    domain: { cells: [24, 8, 4], size: [4, 1, 0.5] },
    supports: [
      { at: box(0, 0, 0, 0, 1, 0.5), fix: ['x', 'y', 'z'] },
      { at: box(0, 0, 0, 4, 1, 0), fix: ['z'] },
    ],
    loads: [{ at: box(4, 0.375, 0, 4, 0.625, 0.125), force: [0, -TRACTION / 32, 0] }],
    interfaceWeight: 0.4,
  },
};
