// From a density method's model to its runs and analyses.
import { mean } from '../core/numbers.ts';
import { atLeast } from '../optimize/constraint-check.ts';
import type { Formulation, Optimizer } from '../optimize/formulation.ts';
import type { Frame, RunContext, Runner } from '../optimize/frame.ts';
import { iterate } from '../optimize/iterate.ts';
import { CLASSIC_CRITERIA, optimalityCriteria } from '../optimize/optimality-criteria.ts';
import { scaledMma } from '../optimize/scaled-mma.ts';
import { SequentialLinear } from '../optimize/sequential-linear.ts';
import { worstByName } from '../optimize/verdict.ts';
import { densityWarnings } from '../problem/units.ts';
import { analysisOf, materialConstraints, withMaterial, describe } from './analysis.ts';
import { designSpace } from './design-space.ts';
import {
  densityFormulation,
  volumeFractionOf,
  volumeLimitsOf,
  type DensityParts,
} from './formulation.ts';
import { requireBudget, symmetryWarnings, warningsFor } from './inspection.ts';
import type { DensityModel } from './model.ts';
import { requireLimit, settingsOf, type Written } from './settings.ts';
import { stagesOf, stopRuleOf } from './stages.ts';

/** Where all the material must be spent, a given design may leave this share of it. */
const UNSPENT = 0.02;

/** What `run` hands to `iterate`, and the parts that it is made of. */
type Formulated = DensityParts & { formulation: Formulation };

export interface DensityRunner<Problem> extends Required<Runner<Problem>> {
  warnings(problem: Problem): string[];
  formulate(problem: Problem, context: RunContext): Formulated;
}

function optimizerFor({ settings, model, space: { bounds } }: DensityParts): Optimizer {
  const { type, move } = settings.optimizer;
  if (type === 'mma') return scaledMma(bounds);
  if (type === 'slp') return new SequentialLinear(bounds, move);
  const { bracket, ...criteria } = { ...CLASSIC_CRITERIA, ...model.criteria };
  return optimalityCriteria(bounds, { ...criteria, bracket: bracket * (model.unit ?? 1) });
}

function massWarnings(problem: Written & { material?: object }): string[] {
  const { gravity, minimize, limits, material = {} } = problem;
  const weighs = gravity ?? (minimize === 'period' || limits?.frequency);
  if (weighs) return densityWarnings({ ...problem, material });
  return problem.masses?.length ? ['masses has no effect: it is for gravity and vibration.'] : [];
}

export function byDensity<Problem extends Written>(
  modelOf: (problem: Problem, context: RunContext) => DensityModel,
): DensityRunner<Problem> {
  function formulate(problem: Problem, context: RunContext): Formulated {
    requireLimit(problem);
    const model = modelOf(problem, context);
    const { settings, replaced } = settingsOf(problem, model.settings);
    const { start } = context;
    // Without a budget, the volume fraction is only that of a fresh start, and a given start keeps its own.
    if (settings.minimize === 'volume' && start && !model.densityOf)
      settings.volumeFraction = Math.max(0.01, mean(Float64Array.from(start.design.data)));
    const usual = designSpace(settings, model);
    const space = model.space?.(usual, settings) ?? usual;
    const continuation = stagesOf(settings);
    const stages = model.stages?.(continuation) ?? continuation;

    const budget = volumeFractionOf(volumeLimitsOf(settings, model));
    const leanest = (): number =>
      model.cells.mean(usual.map(stages[stages.length - 1], 'nominal')(usual.bounds.lower).value);
    if (budget) requireBudget(budget, space.passive, leanest, model.cells.volumes);
    const warnings = [
      ...replaced,
      ...space.warnings,
      ...(model.cells.grid
        ? warningsFor({ ...settings, volumeFraction: 0, ...budget }, space.passive)
        : []),
      ...(model.warnings ?? []),
    ];
    const anotherPhysics = (): DensityModel => modelOf(problem, context);
    const parts = { settings, model, space, stages, warnings, anotherPhysics };
    return { ...parts, formulation: densityFormulation(parts, start) };
  }

  return {
    formulate,
    warnings: massWarnings,

    *run(problem, context) {
      const parts = formulate(problem, context);
      const { settings, model, formulation } = parts;
      const [usual, stop] = [optimizerFor(parts), stopRuleOf(settings)];
      const optimizer = model.optimizer?.(usual, formulation) ?? usual;
      let lopsided: string[] | undefined;
      for (const frame of iterate(formulation, optimizer, model.stop?.(stop) ?? stop)) {
        lopsided ??= model.expectsSymmetry
          ? symmetryWarnings(settings, frame.fields.sensitivity?.())
          : [];
        frame.warnings = [...frame.warnings, ...lopsided];
        yield model.decorate?.(frame) ?? frame;
      }
    },

    /** The responses and the fields of a density as it is given, with no design map and no update. */
    analyse(problem, given, workspace, design) {
      requireLimit(problem);
      const model = modelOf(problem, {
        workspace,
        start: { design: design ?? given, warm: false },
      });
      const { settings } = settingsOf(problem, model.settings);
      const density = model.densityOf?.(given, design) ?? model.cells.fromField(given);
      const solved = analysisOf(settings, model).at(density, settings.penalty);
      const analysis = withMaterial(solved, materialConstraints(settings, model), density, true);
      const { mass, solution } = analysis;
      const spent = mass && atLeast('mass', mass.value, settings.volumeFraction, UNSPENT);
      const frame: Frame = {
        ...describe(model, analysis, density),
        constraints: [
          ...worstByName(analysis.constraints).map(({ check }) => check),
          ...(spent ? [{ ...spent, percent: true }] : []),
        ],
        fault: solution.fault?.(density),
        iteration: 1,
        change: 0,
        warnings: model.warnings ?? [],
      };
      return model.decorate?.(frame, { density: given, design }) ?? frame;
    },
  };
}
