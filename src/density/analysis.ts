// From a problem's keys to its responses: the objective that `minimize` names, and a constraint for each of `limits`.
// A new constraint on the state goes into `analysisOf`, and one on the density alone into `materialConstraints`.
import { NumericalError } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import { greyness } from '../design/greyness.ts';
import { combine } from '../linalg/dense.ts';
import {
  worstOf,
  lowerBound,
  upperBound,
  type Constraint,
  type Response,
} from '../optimize/formulation.ts';
import type { Frame } from '../optimize/frame.ts';
import { nameOf } from '../problem/selection.ts';
import { compliance, worksOf } from '../responses/compliance.ts';
import { displacement } from '../responses/displacement.ts';
import { localVolumeLimit } from '../responses/local-volume.ts';
import { stressLimit } from '../responses/stress.ts';
import type { MaterialConstraint } from '../responses/volume.ts';
import { meanMass } from './inertia.ts';
import { isConstrained } from './keys/features.ts';
import type { Physics, DensityModel, Solution } from './model.ts';
import type { Settings } from './settings.ts';

export const MORE_MATERIAL = 'allow more material';

/** The responses of one density, with their gradients by it. */
export interface Analysis extends Pick<Frame, 'metrics' | 'fields'> {
  solution: Solution;
  /** None, if the volume is minimized. */
  objectives: Response[];
  constraints: Constraint[];
  /** The mean share of mass, if all the material must be spent: with nothing to carry but itself, the best structure is none. */
  mass?: Response;
}

export interface Analyser {
  at(density: Float64Array, penalty: number): Analysis;
  advance(): void;
}

/** Each series of like designs needs an analyser of its own, since it carries multipliers from one design to the next. */
export function analysisOf(settings: Settings, physics: Physics): Analyser {
  const { limits, minimize, loadCases } = settings;
  const { cells, probes = [], stress } = physics;
  const limitStress =
    stress && limits.stress ? stressLimit(stress, cells.passive.length, limits.stress) : undefined;
  const spendsAll =
    settings.masses.length === 0 &&
    (minimize === 'period' || (minimize !== 'volume' && physics.selfWeightOnly));
  const showsCompliance = !('output' in settings) && isConstrained(settings);

  function at(density: Float64Array, penalty: number): Analysis {
    const solution = physics.solve(density, penalty);
    const objectives = minimize === 'compliance' ? solution.objectives() : [];
    const constraints: Constraint[] = [];
    const [metrics, fields]: [Frame['metrics'], Frame['fields']] = [{}, {}];
    const { state } = solution;

    if (state && !state.series && showsCompliance)
      metrics.compliance = worksOf(state).reduce((sum, work) => sum + work);

    if (state && limits.compliance)
      for (const work of compliance(state, loadCases))
        constraints.push(upperBound('compliance', work, limits.compliance));

    limits.displacement.forEach(({ max }, index, { length }) => {
      const each = state ? displacement(state, probes[index], 'worst') : [];
      const name = length > 1 ? `deflection no. ${index + 1}` : 'deflection';
      const subject = `The place of ${nameOf(['limits', 'displacement', index]).toLowerCase()} moves by`;
      constraints.push(...each.map((one) => ({ ...upperBound(name, one, max), subject })));
      metrics.deflection ??= Math.max(...each.map(({ value }) => value));
    });

    if (state && stress && limitStress) {
      const { stresses, ...constraint } = limitStress.at(density, state);
      const { value, met } = constraint.check;
      const place = met ? [] : (cells.centres()[stresses.indexOf(value)] ?? []);
      const subject = `The stress at (${place.map((part) => formatNumber(part, 3)).join(', ')}) is`;
      constraints.push({ ...constraint, subject, remedies: ['spread what acts at a point'] });
      metrics.maxStress = value;
      fields.stress = () => stress.toField(stresses);
    }

    const period = minimize === 'period' || limits.frequency ? solution.period?.() : undefined;
    if (period) {
      [metrics.frequency, metrics.secondFrequency] = period.frequencies;
      fields.mode = period.mode;
      if (minimize === 'period') objectives.push(period);
      // f = 1 / T
      const gradient = combine([-1 / period.smooth ** 2, period.gradient]);
      const frequency = { value: metrics.frequency, gradient };
      if (limits.frequency) constraints.push(lowerBound('frequency', frequency, limits.frequency));
    }
    for (const each of constraints) each.remedies = [MORE_MATERIAL, ...(each.remedies ?? [])];
    constraints.unshift(...(solution.constraints?.() ?? []));
    const mass = spendsAll ? meanMass(cells, density, penalty) : undefined;
    return { solution, objectives, constraints, mass, metrics, fields };
  }
  return { at, advance: () => limitStress?.advance() };
}

export function materialConstraints(
  { limits }: Settings,
  model: DensityModel,
): MaterialConstraint[] {
  const local = limits.localVolume ? [localVolumeLimit(model.cells, limits.localVolume)] : [];
  return [...local, ...(model.constraints ?? [])];
}

/** Adds those constraints to the analysis of a density. */
export function withMaterial(
  analysis: Analysis,
  material: MaterialConstraint[],
  density: Float64Array,
  given = false,
): Analysis {
  return material.reduce((sum, each) => {
    const { constraint, metrics, fields } = each.at(density, given);
    // They do not depend on the further fields that may follow the density.
    const gradient = new Float64Array(density.length);
    gradient.set(constraint.gradient);
    return {
      ...sum,
      constraints: [...sum.constraints, { ...constraint, gradient }],
      metrics: { ...sum.metrics, ...metrics },
      fields: { ...sum.fields, ...fields },
    };
  }, analysis);
}

/** The part of a frame that any density has. `shown` is the density that was analysed, or the one after its update. */
export function describe(
  { cells, solver }: Physics,
  { solution, objectives, constraints, metrics, fields }: Analysis,
  shown: Float64Array,
): Pick<Frame, 'objective' | 'metrics' | 'fields' | 'solver'> {
  const density = shown.subarray(0, cells.volumes.length);
  const volume = cells.mean(density);
  const objective = objectives.length > 0 ? worstOf(objectives).value : volume;
  if (!Number.isFinite(objective))
    throw new NumericalError('The objective overflowed. Choose units that give milder numbers.');

  // Where the volume is minimized, material is worth what it does for the tightest constraint.
  const { gradient } = worstOf(objectives.length > 0 ? objectives : constraints);
  const own = solution.describe(shown);
  return {
    objective,
    metrics: {
      volume,
      greyness: greyness(density, cells.volumes),
      ...own.metrics,
      ...metrics,
      ...(constraints.length > 0 && { limitRatio: worstOf(constraints).value }),
    },
    fields: {
      density: () => cells.toField(density),
      design: () => cells.toField(density),
      sensitivity: () => cells.toField(cells.volumes.map((size, e) => -gradient[e] / size)),
      ...own.fields,
      ...fields,
    },
    solver: solver.name,
  };
}
