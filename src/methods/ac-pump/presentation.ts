import { SPEED_VIEW, STREAMLINES } from '../../views/flow-views.ts';
import { onMesh } from '../../views/layers.ts';
import type { Colouring, Goal, View } from '../../views/presentation.ts';
import { designs, isFlat, isLinear, isPump, type PumpProblem } from './schema.ts';

const electrodes = 'electrodes';

/** The slip at an electrode's edge is some thirty times as fast as the stream. */
const colour: Colouring = { field: 'speed', title: 'Speed', ramp: 'peaked' };

export const views: View<PumpProblem>[] = [
  { ...SPEED_VIEW, colour, layers: onMesh({ ...STREAMLINES, electrodes }), applies: isPump },
  {
    id: 'potential',
    label: 'Potential',
    colour: { field: 'potential', title: 'Potential', ramp: 'signed' },
    layers: onMesh({ imaginary: 'potentialImaginary', electrodes }),
    applies: isPump,
  },
  { id: 'mesh', label: 'Mesh', colour, layers: onMesh({ edges: true }), applies: isPump },
  {
    id: 'salt',
    label: 'Salt',
    colour: { field: 'salt', title: 'Salt in time. Left: model. Right: PNP', ramp: 'cool' },
    layers: onMesh({ lines: 'salt', electrodes }),
    applies: (problem) => !isPump(problem),
  },
];

export const stored =
  'design electrodes nodes cells velocity speed stream potential potentialImaginary salt plot profile'.split(
    ' ',
  );

export const tables = (problem: PumpProblem): Record<string, string[]> => ({
  ...(isPump(problem) && { design: ['share'] }),
  electrodes: ['x0', 'y0', 'x1', 'y1', 'sign', 'coating'],
});

const CELL: Goal = {
  name: 'Least salt, 1D model',
  readouts: [
    { label: 'By PNP', metric: 'fullLeastSalt' },
    { label: 'In the bulk', metric: 'bulkSalt' },
  ],
  profile: 'ζ against ωt. Faint: by PNP.',
  plot: { caption: 'Salt at the wall against ωt.', curves: ['Model', 'PNP'] },
};

function plotOf(problem: PumpProblem): NonNullable<Goal['plot']> {
  if (problem.plot === 'impedance')
    return { caption: 'Linear impedance against ω.', curves: ['log₁₀ |Z|', 'Phase'] };
  return {
    caption: problem.plot === 'velocity' ? 'Velocity against ω.' : 'µm/s against kHz.',
    curves: [...(isLinear(problem) ? [] : ['Nonlinear']), 'Linear', 'Shown'],
  };
}

export function goal(problem: PumpProblem): Goal {
  if (!isPump(problem)) return CELL;
  return {
    name: 'Pumping velocity',
    maximizes: true,
    readouts: [
      { label: 'In µm/s', metric: 'realVelocity' },
      { label: 'At kHz', metric: 'realFrequency' },
    ],
    profile: isFlat(problem) && !designs(problem) ? 'Slip along the wall.' : undefined,
    plot: { ...plotOf(problem), logarithmic: true },
  };
}
