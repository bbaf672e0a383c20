import type { Guide } from '../../views/presentation.ts';

const coarse = { 'domain.cells': [60, 20] };
const medium = { 'domain.cells': [90, 30] };
const fine = { 'domain.cells': [180, 60] };
const averaged = { ...medium, 'filter.type': 'density' };

export const guides: Record<string, Guide> = {
  volume: {
    title: 'Volume fraction',
    question: 'What does more material buy?',
    preset: 'cantilever',
    steps: [
      {
        text: 'With a fifth of the box to spend, the best shape is a truss: a few straight bars, each in pure tension or compression. Note the compliance: for this load of 1, it is how far the load sinks.',
        changes: { volumeFraction: 0.2 },
        view: 'outline',
      },
      {
        text: 'Twice the material. The bars thicken, and the load sinks less than half as far.',
        changes: { volumeFraction: 0.4 },
        compare: true,
      },
      {
        text: 'Twice as much again, but the gain is smaller. The best places were taken first, and what is added now works much less hard: look at the stress.',
        changes: { volumeFraction: 0.8 },
        compare: true,
        view: 'stress',
      },
    ],
  },
  filter: {
    title: 'Filter radius and checkerboards',
    question: 'Why blur a design on purpose?',
    preset: 'mbb',
    steps: [
      {
        text: 'With no filter, cells join at their corners in a checkerboard. Note the compliance: these simple elements make that pattern look stiff, and the optimizer exploits the error. A real part would fall to pieces.',
        changes: { ...medium, 'filter.type': 'none' },
        view: 'density',
      },
      {
        text: 'The filter averages each cell with its neighbours. A radius of a cell and a half wipes the checkerboard out. The compliance is a few per cent higher, since the error can no longer be exploited and the edges are grey.',
        changes: { ...averaged, 'filter.radius': 2.5 },
        compare: true,
      },
      {
        text: 'A wider filter allows only thick members. The design is simpler to make, but greyer at its edges and less stiff.',
        changes: { ...averaged, 'filter.radius': 7 },
        compare: true,
      },
    ],
  },
  penalty: {
    title: 'The penalty',
    question: 'Why does the design turn black and white?',
    preset: 'cantilever',
    steps: [
      {
        text: 'With a penalty of 1, half the material gives half the stiffness. Grey is a fair deal, so the optimum is a sheet of varying thickness.',
        changes: { penalty: 1 },
        view: 'density',
      },
      {
        text: 'With 2, half the material gives only a quarter of the stiffness. Grey no longer pays, and bars and holes appear.',
        changes: { penalty: 2 },
        compare: true,
      },
      {
        text: 'With 3, the usual choice, it gives an eighth. The grey that is left is the filter’s blur along the edges.',
        changes: { penalty: 3 },
        compare: true,
      },
    ],
  },
  mesh: {
    title: 'Mesh independence',
    question: 'Does a finer mesh give the same answer?',
    preset: 'mbb',
    steps: [
      {
        text: 'Here the filter reaches 1.4 cells, on a coarse mesh.',
        changes: { ...coarse, 'filter.radius': 3.5 },
        view: 'outline',
      },
      {
        text: 'Three times finer, and still 1.4 cells. New, thinner bars appear, and would go on appearing: the mesh is choosing the design.',
        changes: { ...fine, 'filter.radius': 1.17 },
        compare: true,
      },
      {
        text: 'Now give the radius as a length, 6, and return to the coarse mesh.',
        changes: { ...coarse, 'filter.radius': 6 },
      },
      {
        text: 'The fine mesh with the same length gives the same bars, only drawn better. A length scale is what makes the question well posed.',
        changes: { ...fine, 'filter.radius': 6 },
        compare: true,
      },
    ],
  },
  optima: {
    title: 'Local optima',
    question: 'Is this really the best design?',
    preset: 'mbb',
    steps: [
      {
        text: 'The optimizer only ever walks downhill. From an even grey start, it ends here.',
        changes: { ...medium },
        view: 'outline',
      },
      {
        text: 'The same problem from a patchy start ends in another valley: other bars, yet almost the same compliance. There are many good designs.',
        changes: { ...medium, 'initial.noise': 0.9, 'initial.seed': 2 },
        compare: true,
      },
      {
        text: 'With a penalty of 1 there is only one valley. Starting there and raising the penalty slowly makes the run forget its patchy start. It does not promise the best valley: compare the numbers.',
        changes: {
          ...medium,
          'initial.noise': 0.9,
          'initial.seed': 2,
          'continuation.penalty': true,
        },
        compare: true,
      },
    ],
  },
};
