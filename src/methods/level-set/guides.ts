import type { Guide } from '../../views/presentation.ts';

const beside = { SIMP: 'mbb' };

export const guides: Record<string, Guide> = {
  boundary: {
    title: 'Boundary or density',
    question: 'How does a level set differ from SIMP?',
    preset: 'level-set-mbb',
    steps: [
      {
        text: 'One beam, two ways. SIMP lets members appear out of grey. The level set starts from a plate with holes and only moves their edges, so it has no grey to pay for. It pays for its perimeter instead: its objective includes that, and its compliance alone is the lower one.',
        view: 'density',
        beside,
      },
      {
        text: 'Start with holes only at the rim, and it can only carve the outside. The same material is then three times as soft: the start decides the layout.',
        changes: { 'initial.holes': 2 },
        view: 'outline',
        compare: true,
      },
      {
        text: 'This is the design itself: at each node, the distance from the boundary, up to six cells. The structure is where it is positive.',
        view: 'level-set',
      },
    ],
  },
};
