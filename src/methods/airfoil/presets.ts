import { box, point } from '../../problem/shapes.ts';
import type { AirfoilInput } from './schema.ts';

const common = { method: 'airfoil', units: { length: 'm', force: 'N', stress: 'Pa' } } as const;

/** The paper has 200 columns, and a radius of two of them. */
export function cantilever(force: number, type: 'open' | 'close', columns = 120): AirfoilInput {
  return {
    ...common,
    domain: { cells: [columns, columns / 4], size: [1, 0.25], thickness: 0.1 },
    material: { young: 3e9, poisson: 0.4 },
    supports: [{ at: box(0, 0, 0, 0.25), fix: ['x', 'y'] }],
    loads: [{ at: point(1, 0.125), force: [0, -force] }],
    filter: { type, radius: Math.max(0.01, 1.5 / columns) },
  };
}

export const presets: Record<string, AirfoilInput> = {
  'airfoil-morphing': {
    title: 'Airfoil that sheds its lift',
    description:
      'A soft wing keeps its lift when slow, and bends to lose lift and drag when fast. The flow is a panel method, in place of the paper’s RANS.',
    ...common,
    domain: { cells: [96, 14], size: [0.5, 0.1] },
    wing: {},
    material: { young: 1e8, poisson: 0.35 },
    supports: [{ at: box(0.025, 0.035, 0.025, 0.085), fix: ['x', 'y'] }],
    keep: [{ at: box(0, 0.035, 0.025, 0.085), as: 'solid', name: 'Nose' }],
    filter: { radius: 0.011 },
  },
  'airfoil-cantilever': {
    title: 'Cantilever with the open filter',
    description:
      'No air yet: the airfoil’s optimizer on a nylon plate under 60 kN. The filter wipes out thin members as it sharpens.',
    ...cantilever(60e3, 'open'),
  },
  'airfoil-heavy-load': {
    title: 'Cantilever with the close filter',
    description:
      'Four times the load bends the plate far, and the layout changes to suit. This filter fills narrow gaps.',
    ...cantilever(240e3, 'close'),
  },
};
