import type { Guide } from '../../views/presentation.ts';

const levelSet = { 'Level set': 'level-set-dome' };
const both = { ...levelSet, Flooding: 'three-phase-dome' };

export const guides: Record<string, Guide> = {
  pressure: {
    title: 'Pressure, three ways',
    question: 'Where does the load go when the wall moves?',
    preset: 'darcy-dome',
    steps: [
      {
        text: 'A dome under water. The load must follow a wall that has not been found yet. Here the water seeps through the design, and pushes wherever its pressure falls: the arrows lie inside the wall.',
        view: 'pressure',
      },
      {
        text: 'Beside it, a level set solves the same problem. It has a sharp boundary from the start, so the arrows stand on it. But it needs holes to begin with, and can make no new ones.',
        beside: levelSet,
      },
      {
        text: 'The third way floods the cells until solid ones stop the water, and loads the last wet ones. All three find a round arch. Their compliances differ since they count the grey rim differently: flooding loads it from outside, where it is softest.',
        beside: both,
      },
      {
        text: 'With less material the three arches thin, and keep their shape: a circle carries an even pressure with no bending, however thick it is.',
        changes: { volumeFraction: 0.18 },
        beside: both,
      },
    ],
  },
};
