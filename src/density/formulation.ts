// A density problem as `iterate` sees it: x → design map → density → physics → responses, and the gradients back.
import { InputError } from '../core/errors.ts';
import { dot } from '../core/numbers.ts';
import type { Differentiable, Operation } from '../core/operation.ts';
import { FREE } from '../design/passive.ts';
import { combine } from '../linalg/dense.ts';
import {
  worstOf,
  type Budget,
  type Constraint,
  type Evaluation,
  type Formulation,
  type Report,
  type Response,
  type Stage,
} from '../optimize/formulation.ts';
import type { Start } from '../optimize/frame.ts';
import { excessOf, VOLUME_TOLERANCE, volumeExcess, type VolumeLimit } from '../responses/volume.ts';
import {
  analysisOf,
  materialConstraints,
  MORE_MATERIAL,
  withMaterial,
  describe,
  type Analysis,
} from './analysis.ts';
import type { DesignSpace, Variant } from './design-space.ts';
import { greyWarnings, volumeWarnings } from './inspection.ts';
import { isConstrained } from './keys/features.ts';
import type { DensityModel, Physics } from './model.ts';
import type { Settings } from './settings.ts';

/** Where all the material must be spent, this share of it will do. */
const NEARLY_ALL = 0.998;

/** A budget binds if the design is within this share of the domain of it. */
const SLACK = 5 * VOLUME_TOLERANCE;

/** A design with no cell as dense as this has no material. */
const EMPTY = 0.05;

const NO_MATERIAL =
  'The design is empty, since no limit asks for material. Add a load, or turn the deflection limit to where the load pushes.';
const NOTHING_TO_SPEND =
  'With nothing to carry but itself, the best structure is none. Set a volume fraction under 1, which is then spent, or add a mass.';

export interface DensityParts {
  settings: Settings;
  model: DensityModel;
  space: DesignSpace;
  stages: Stage[];
  warnings: string[];
  /** For the eroded and the dilated copy of a robust design. */
  anotherPhysics(): Physics;
}

/** The budgets. If the volume is minimized, the density itself has none. */
export function volumeLimitsOf(settings: Settings, model: DensityModel): VolumeLimit[] {
  const limits = model.volumeLimits ?? [{ cells: model.cells, fraction: settings.volumeFraction }];
  return limits.filter(({ offset }) => offset ?? settings.minimize !== 'volume');
}

/** The plain budget on the density, which the core checks and explains. A method explains any other. */
export function volumeFractionOf(limits: VolumeLimit[]): { volumeFraction: number } | undefined {
  const plain = limits.find(({ lower, offset, slack }) => !lower && !offset && !slack);
  return plain && { volumeFraction: plain.fraction };
}

/** The copies of the design that are solved. The nominal one comes last, so that the fields are its own. */
function variantsOf({ settings: { robust, limits, minimize }, model }: DensityParts): Variant[] {
  if (!robust) return ['nominal'];
  const { stress, frequency, displacement } = limits;
  const monotone =
    model.monotone && !stress && !frequency && displacement.length === 0 && minimize !== 'period';
  return monotone ? ['eroded', 'nominal'] : ['eroded', 'dilated', 'nominal'];
}

export function densityFormulation(parts: DensityParts, start?: Start): Formulation {
  const { settings, model, space, stages, warnings } = parts;
  const { cells } = model;
  const constrained = isConstrained(settings);
  const volumeLimits = volumeLimitsOf(settings, model);
  const budget = volumeFractionOf(volumeLimits);
  const material = materialConstraints(settings, model);
  const copies = variantsOf(parts).map((variant) => {
    const physics = variant !== 'nominal' && model.pathDependent ? parts.anotherPhysics() : model;
    return { variant, physics, analyser: analysisOf(settings, physics) };
  });

  function stageOf(stage: Stage): {
    evaluate(x: Float64Array): Evaluation;
    admits(x: Float64Array): boolean;
  } {
    const maps: Partial<Record<Variant, Operation>> = {};
    const mapped: Partial<Record<Variant, { x: Float64Array; density: Differentiable }>> = {};
    /** A design is mapped once, though its frame, its trial and its evaluation all ask for its density. */
    function densityAt(x: Float64Array, variant: Variant = 'nominal'): Differentiable {
      if (mapped[variant]?.x !== x)
        mapped[variant] = { x, density: (maps[variant] ??= space.map(stage, variant))(x) };
      return mapped[variant].density;
    }
    const ofSpace = space.constraint?.(stage);

    /** The volume that counts is the nominal one. Its gradient is a flawed copy's, so that specks are not free. */
    function volumeAt(x: Float64Array, limit: VolumeLimit): Response {
      const nominal = volumeExcess(limit, densityAt(x));
      if (!settings.robust || limit.offset) return nominal;
      const flawed = densityAt(x, limit.lower ? 'eroded' : 'dilated');
      const [own, other] = [densityAt(x), flawed].map(({ value }) =>
        Math.abs(excessOf({ ...limit, fraction: Number(limit.lower ?? 0) }, value)),
      );
      const gradient = combine([own / (other || 1), volumeExcess(limit, flawed).gradient]);
      return { value: nominal.value, gradient };
    }

    /** Without projection the volume is linear in x: its gradient is found once, and a trial costs no filter. */
    const linear = stage.beta === undefined && !constrained;
    const gradients: Float64Array[] = [];
    function budgetAt(x: Float64Array, limit: VolumeLimit, k: number): Budget {
      const inCells = (density: Float64Array): number =>
        limit.cells.volumes.length * (excessOf(limit, density) - (limit.slack ?? 0));
      if (!linear || !gradients[k]) gradients[k] = volumeAt(x, limit).gradient;
      const [value, gradient] = [inCells(densityAt(x).value), gradients[k]];
      const offset = linear ? value - dot(gradient, x) : 0;
      // The optimizer fills one array with trial after trial, so a new view of it makes each a new design.
      const at = (trial: Float64Array): number =>
        linear ? offset + dot(gradient, trial) : inCells(densityAt(trial.subarray(0)).value);
      return { value, gradient, at, variables: limit.variables };
    }

    /** All the material must be spent. The mass gives the gradient, so that faint grey will not do. */
    function massFloor(x: Float64Array, mass: Response): Budget {
      if (volumeLimits.length === 0) throw new InputError(NOTHING_TO_SPEND, ['volumeFraction']);
      const { value: density, pullback } = densityAt(x);
      const count = cells.volumes.length;
      const volume = cells.mean(density.subarray(0, count));
      const value = count * (NEARLY_ALL * (budget ?? settings).volumeFraction - volume);
      const gradient = combine([(-count * volume) / mass.value, pullback(mass.gradient)]);
      return { value, gradient, at: () => value };
    }

    /** The nominal design's, or else that of a flawed copy, whose limits would otherwise seem to be met. */
    function faultOf(x: Float64Array, analyses: Analysis[]): string | undefined {
      const faults = copies.map(({ variant }, k) => {
        const fault = analyses[k].solution.fault?.(densityAt(x, variant).value);
        return fault && variant !== 'nominal' ? `In its ${variant} copy: ${fault}` : fault;
      });
      const { value: density } = densityAt(x);
      const empty =
        settings.minimize === 'volume' &&
        space.passive.every((state, e) => state !== FREE || density[e] < EMPTY);
      return (
        faults.findLast(Boolean) ?? (empty && !space.passive.includes(1) ? NO_MATERIAL : undefined)
      );
    }

    function evaluate(x: Float64Array): Evaluation {
      const objectives: Response[] = [];
      const constraints: Constraint[] = ofSpace ? [ofSpace(x)] : [];
      const budgets = volumeLimits.flatMap((limit, k) =>
        limit.penalized ? [] : budgetAt(x, limit, k),
      );
      const analyses = copies.map(({ variant, analyser }): Analysis => {
        const density = densityAt(x, variant);
        const solved = analyser.at(density.value, stage.penalty);
        const analysis =
          variant === 'nominal' ? withMaterial(solved, material, density.value) : solved;
        const byDesign = <Each extends Response>(response: Each): Each => ({
          ...response,
          gradient: space.smoothGradient(x, density.pullback(response.gradient)).slice(),
        });
        objectives.push(...analysis.objectives.map(byDesign));
        constraints.push(...analysis.constraints.map(byDesign));
        return analysis;
      });
      const nominal = analyses[analyses.length - 1];
      const count = cells.volumes.length;

      if (settings.minimize === 'volume') {
        const { value, gradient } = volumeAt(x, { cells, fraction: 0 });
        objectives.push({ value: value / count, gradient: combine([1 / count, gradient]) });
      }
      if (nominal.mass) budgets.push(massFloor(x, nominal.mass));
      const binds = (limit: VolumeLimit): boolean => excessOf(limit, densityAt(x).value) > -SLACK;
      if (constraints.length > 0 && !volumeLimits.some(binds))
        for (const each of constraints)
          each.remedies = each.remedies?.filter((remedy) => remedy !== MORE_MATERIAL);

      // As in top88, a frame shows the updated design. Under constraints it shows the one that was analysed, so
      // that what it says of a limit is true of what it shows.
      const ahead = constraints.length === 0 && !constrained && !model.showsAnalysed;
      const report = (next: Float64Array): Report =>
        reportOn(ahead ? next : x, analyses, objectives);
      return { objectives, budgets, constraints, report };
    }

    function reportOn(x: Float64Array, analyses: Analysis[], objectives: Response[]): Report {
      const analysis = {
        ...analyses[analyses.length - 1],
        constraints: analyses.flatMap((each) => each.constraints),
      };
      const density = densityAt(x).value;
      const frame = describe(model, analysis, density);
      const { volume, greyness } = frame.metrics;
      const { penalty, beta } = stage;
      return {
        ...frame,
        objective: worstOf(objectives).value,
        metrics: {
          ...frame.metrics,
          ...(stages.length > 1 && !model.stages && { penalty }),
          ...(beta && { beta }),
        },
        fields: { ...frame.fields, design: () => space.toField(x, density) },
        warnings,
        withinBudget: volumeLimits.every((limit) => excessOf(limit, density) <= VOLUME_TOLERANCE),
        hopeless: analysis.solution.hopeless,
        conclude: (outcome) => ({
          fault: faultOf(x, analyses),
          notes: [
            ...(constrained && outcome !== 'max-iterations' ? greyWarnings(greyness, beta) : []),
            ...(budget ? volumeWarnings(budget, space.passive, volume) : []),
          ],
        }),
      };
    }

    const admits = (x: Float64Array): boolean =>
      copies.every(
        ({ variant, physics }) =>
          physics.admits?.(densityAt(x, variant).value, stage.penalty) !== false,
      );
    return { evaluate, admits };
  }

  let current = { stage: stages[0], ...stageOf(stages[0]) };
  const at = (stage: Stage): typeof current =>
    current.stage === stage ? current : (current = { stage, ...stageOf(stage) });
  return {
    bounds: space.bounds,
    start: space.startFrom(start),
    stages,
    evaluate: (x, stage) => at(stage).evaluate(x),
    admits: (x, stage) => at(stage).admits(x),
    advance() {
      const physics = new Set(copies.map((copy) => copy.physics));
      for (const part of [...physics, ...copies.map(({ analyser }) => analyser), ...material])
        part.advance?.();
    },
  };
}
