import { box } from '../../problem/shapes.ts';
import { EPOXY } from './ceramics.ts';
import type { PiezoInput } from './schema.ts';

const feet = [box(0, 0, 0.042, 0), box(1.958, 0, 2, 0)];

/** Our reading of the paper's example, for a metre of depth. The radius is 2√(3γ), at γ = 0.0005. */
const beam = {
  method: 'piezo',
  units: { length: 'm', force: 'N', stress: 'Pa' },
  domain: { cells: [96, 24], size: [2, 0.5] },
  supports: feet.map((at) => ({ at, fix: ['x', 'y'] })),
  grounds: feet.map((at) => ({ at })),
  loads: [{ at: box(0.958, 0.5, 1.042, 0.5), force: [0, -8e5] }],
  charges: [{ at: box(0.958, 0, 1.042, 0), charge: 8e-4 }],
  volumeFraction: 0.4,
  filter: { radius: 0.07746 },
  stop: { maxIterations: 50 },
} satisfies PiezoInput;

export const presets = {
  'piezo-beam': {
    title: 'Piezoelectric beam',
    description:
      'A composite of two ceramics must carry a load to its feet, and a charge to its grounds. One material stands for both.',
    ...beam,
  },
  'piezo-resolved': {
    title: 'Piezoelectric beam, cell by cell',
    description:
      'The same beam with all of its 144 inclusions in the mesh. It should come out as the homogenized one does.',
    ...beam,
    domain: { ...beam.domain, cells: [192, 48] },
    cell: { resolved: true },
  },
  'piezo-polymer': {
    title: 'Ceramic with polymer in it',
    description:
      'These two differ so much that no mean of them is right. The cell is stiff along its walls, and soft between them.',
    ...beam,
    material: { inclusion: EPOXY },
    cell: { inclusion: 0.75 },
    stop: { stall: 1e-3 },
  },
} satisfies Record<string, PiezoInput>;
