// The views and the parts of a lesson that all density methods share.
import { valueAt } from '../core/paths.ts';
import { product } from '../mesh/grid.ts';
import type { Goal, Lesson, Readout, Suggestion, View } from '../views/presentation.ts';
import { asksFor, type Features } from './keys/features.ts';
import type { DensityProblem } from './schema.ts';

export const DENSITY_READOUTS: Readout[] = [
  { label: 'Volume', metric: 'volume', percent: true },
  { label: 'Grey', metric: 'greyness', percent: true },
];

const LIMIT_READOUTS: Record<string, Readout> = {
  stress: { label: 'Peak stress', metric: 'maxStress' },
  displacement: { label: 'Deflection', metric: 'deflection' },
  compliance: { label: 'Compliance', metric: 'compliance' },
  frequency: { label: 'Frequency', metric: 'frequency' },
  localVolume: { label: 'Largest local', metric: 'largestLocalVolume', percent: true },
};

/** A method's own goal, as the features that a problem asks for change it. */
export function withFeatures(goal: Goal, problem: Partial<Features>): Goal {
  const { minimize, loadCases, robust } = problem;
  const [volume, grey] = DENSITY_READOUTS;
  const limited = Object.entries(LIMIT_READOUTS).flatMap(([key, readout]) =>
    asksFor(problem, `limits.${key}`) &&
    !goal.readouts.some(({ metric }) => metric === readout.metric)
      ? readout
      : [],
  );
  const own = { ...goal, maximizes: false, cases: [] };
  if (minimize === 'volume')
    return { ...own, name: 'Volume fraction', readouts: [...limited, grey] };
  if (minimize === 'period')
    return { ...own, name: 'Period', readouts: [LIMIT_READOUTS.frequency, volume] };
  return {
    ...goal,
    name:
      (loadCases === 'worst' || robust) && !goal.maximizes
        ? `Worst ${goal.name.toLowerCase()}`
        : goal.name,
    readouts: goal.readouts.toSpliced(1, 0, ...limited),
    // A robust objective is that of another copy than the metrics are.
    ...(robust && { cases: [] }),
  };
}

/** A structure that only vibrates has no displacement under load, and no stress. */
function ifLoaded<Problem>(view: View<Problem>): View<Problem> {
  const applies = (problem: Problem): boolean => {
    const { minimize, gravity, loads } = problem as Partial<Features> & { loads?: unknown[] };
    const unloaded = minimize === 'period' && loads?.length === 0 && !gravity;
    return !unloaded && view.applies?.(problem) !== false;
  };
  return view.displacement || view.colour?.field === 'stress' ? { ...view, applies } : view;
}

const VIBRATION_VIEW: View<unknown> = {
  id: 'mode',
  label: 'Vibration',
  displacement: 'mode',
  vibrates: true,
  applies: (problem) =>
    valueAt(problem, ['minimize']) === 'period' ||
    valueAt(problem, ['limits', 'frequency']) !== undefined,
};

export function densityViews<Problem>(...physical: View<Problem>[]): View<Problem>[] {
  return [
    { id: 'density', label: 'Density', spatialLabel: 'Voxels', grey: true },
    { id: 'outline', label: 'Outline', spatialLabel: 'Surface' },
    ...physical.map(ifLoaded),
    VIBRATION_VIEW,
    {
      id: 'sensitivity',
      label: 'Sensitivity',
      colour: { field: 'sensitivity', title: 'Gain from more material', ramp: 'signed' },
    },
  ];
}

export const DOUBLE_RESOLUTION: Suggestion<Pick<DensityProblem, 'domain'>> = {
  text: 'Double the resolution: same design?',
  changes: ({ domain: { cells } }) => ({ 'domain.cells': cells.map((count) => 2 * count) }),
  // Beyond this it would be too slow to watch.
  applies: ({ domain: { cells } }) => 2 ** cells.length * product(cells) <= 140_000,
};

export const PENALTY_ONE: Suggestion<DensityProblem> = {
  text: 'Set the penalty to 1',
  changes: () => ({ penalty: 1 }),
};

export const DENSITY_EQUATIONS: Lesson<DensityProblem>['equations'] = [
  {
    words:
      'A cell of density ρ has this share of the solid’s stiffness (SIMP). With p above 1, grey is poor value.',
    tex: String.raw`s_e = s_0 + \rho_e^{\,p}\,(1 - s_0)`,
  },
  {
    words: 'The filter averages over a cone of radius r: the sensitivities, or the design itself.',
    tex: String.raw`\tilde a_e = \frac{\sum_i w_{ei}\,a_i}{\sum_i w_{ei}},\quad w_{ei} = (r - d_{ei})_+`,
  },
  {
    words:
      'The optimality criteria grow the cells that earn more than their price λ, which is set so that the volume is met.',
    tex: String.raw`x_e \leftarrow x_e \left(\frac{-\partial f/\partial x_e}{\lambda\,\partial V/\partial x_e}\right)^{\eta}`,
  },
];

/** For a method whose frames have the field `outline`: the views with a smooth edge then draw that. */
export function withOutline<Problem>(views: View<Problem>[]): View<Problem>[] {
  return views.map((view) =>
    view.grey || (view.colour && view.colour.ramp !== 'water')
      ? view
      : { ...view, outline: 'outline' },
  );
}
