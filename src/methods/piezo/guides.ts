import type { Guide } from '../../views/presentation.ts';
import { EPOXY } from './ceramics.ts';

const resolved = { 'cell.resolved': true };
const polymer = { 'material.inclusion': EPOXY, 'domain.cells': [192, 48] };

export const guides: Record<string, Guide> = {
  homogenization: {
    title: 'One material for two',
    question: 'When may a composite be treated as one material?',
    preset: 'piezo-beam',
    steps: [
      {
        text: 'The cell under the beam is solved once. Its tensor then stands for the two ceramics everywhere.',
        view: 'outline',
      },
      {
        text: 'Now the mesh holds every inclusion. The layout is the same, and so is the energy to within a per cent. That is the paper’s experiment.',
        changes: resolved,
        compare: true,
      },
      {
        text: 'But those ceramics are almost alike. With inclusions of polymer, homogenization has real work to do.',
        changes: polymer,
      },
      {
        text: 'Resolved, a member is now only a cell or two wide, and the design finds its way round the soft spots. Homogenization holds while the cells are much smaller than the members.',
        changes: { ...polymer, ...resolved },
        compare: true,
      },
    ],
  },
};
