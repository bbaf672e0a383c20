import { box, point } from '../../problem/shapes.ts';
import type { ComplianceInput } from './schema.ts';

const FIXED: ['x', 'y', 'z'] = ['x', 'y', 'z'];

/** Clamped on its left face, with a unit load on each node of its lower right edge. */
export function blockCantilever(width: number, height: number, depth: number): ComplianceInput {
  return {
    domain: { cells: [width, height, depth] },
    supports: [{ at: box(0, 0, 0, 0, height, depth), fix: FIXED }],
    loads: [
      { at: box(width, 0, 0, width, 0, depth), force: [0, -(depth + 1), 0], spread: 'equal' },
    ],
  };
}

/** The last small changes cannot be seen, so these also end when the compliance stalls. */
const settings = { filter: { type: 'sensitivity', radius: 1.5 }, stop: { stall: 3e-3 } } as const;

/** The distance from the axis of the bracket's pin. */
const FROM_PIN = 'hypot(x - width / 2, y - height * 15 / 22)';

export const spatialPresets: Record<string, ComplianceInput> = {
  'cantilever-3d': {
    title: 'Cantilever in 3D',
    description: 'A block built into a wall, with a weight along its lower far edge.',
    ...blockCantilever(40, 20, 20),
    loads: [{ at: box(40, 0, 0, 40, 0, 20), force: [0, -1, 0] }],
    volumeFraction: 0.12,
    ...settings,
  },
  'bridge-3d': {
    title: 'Bridge in 3D',
    description:
      'A deck with traffic all over it, on four feet. The room for the road is kept empty.',
    domain: { cells: [64, 20, 14] },
    supports: [0, 60].flatMap((x) =>
      [0, 12].map((z) => ({ at: box(x, 0, z, x + 4, 0, z + 2), fix: FIXED })),
    ),
    loads: [{ at: box(0, 7, 2, 64, 7, 12), force: [0, -1, 0] }],
    keep: [
      { at: box(0, 5, 0, 64, 7, 14), as: 'solid' },
      { at: box(0, 7, 3, 64, 20, 11), as: 'void' },
    ],
    volumeFraction: 0.2,
    ...settings,
  },
  chair: {
    title: 'Chair',
    description:
      'A seat and a back that are kept solid, four spots on the floor, and someone who sits and then leans.',
    domain: { cells: [22, 40, 20] },
    supports: [0, 20].flatMap((x) =>
      [0, 18].map((z) => ({ at: box(x, 0, z, x + 2, 0, z + 2), fix: FIXED })),
    ),
    loads: [
      { at: box(5, 19, 0, 22, 19, 20), force: [0, -1, 0], case: 1 },
      { at: box(5, 31, 0, 5, 40, 20), force: [-0.2, 0, 0], case: 2 },
    ],
    keep: [
      { at: box(5, 19, 0, 22, 40, 20), as: 'void' },
      { at: box(3, 17, 0, 22, 19, 20), as: 'solid' },
      { at: box(3, 31, 0, 5, 40, 20), as: 'solid' },
    ],
    volumeFraction: 0.14,
    ...settings,
  },
  'torsion-shaft': {
    title: 'Torsion shaft',
    description:
      'Four forces twist the end of a shaft. With little material, the best tube is a lattice of spirals.',
    domain: { cells: [44, 20, 20] },
    supports: [{ at: box(0, 0, 0, 0, 20, 20), fix: FIXED }],
    loads: [
      { at: point(44, 19, 10), force: [0, 0, 1] },
      { at: point(44, 10, 19), force: [0, -1, 0] },
      { at: point(44, 1, 10), force: [0, 0, -1] },
      { at: point(44, 10, 1), force: [0, 1, 0] },
    ],
    keep: [{ at: { formula: 'hypot(y / height - 0.5, z / depth - 0.5) > 0.5' }, as: 'void' }],
    volumeFraction: 0.1,
    ...settings,
  },
  'bracket-3d': {
    title: 'Bracket',
    description: 'A lug on four bolts, which is pulled up and then sideways.',
    domain: { cells: [38, 22, 24] },
    supports: [1, 34].flatMap((x) =>
      [1, 20].map((z) => ({ at: box(x, 0, z, x + 3, 0, z + 3), fix: FIXED })),
    ),
    loads: [
      { at: box(19, 19, 10, 19, 19, 14), force: [0, 1, 0], case: 1 },
      { at: box(19, 19, 10, 19, 19, 14), force: [1, 0, 0], case: 2 },
    ],
    keep: [
      { at: { formula: `${FROM_PIN} < 5.2` }, as: 'void' },
      { at: { formula: `2.6 < ${FROM_PIN} < 5.2 and abs(z - depth / 2) < 3` }, as: 'solid' },
    ],
    volumeFraction: 0.07,
    ...settings,
  },
  'cantilever-3d-classic': {
    title: 'Classic 3D cantilever',
    description: 'The thin cantilever of the teaching program top3d, for its first 20 iterations.',
    ...blockCantilever(60, 20, 4),
    volumeFraction: 0.3,
    filter: { type: 'density', radius: 1.5 },
    stop: { maxIterations: 20 },
  },
};
