// All the functions of one design, with their derivatives by the design variables.
import { mean } from '../../core/numbers.ts';
import type { Evaluation } from '../../core/operation.ts';
import { combine } from '../../linalg/dense.ts';
import type { Accelerator } from '../../multigrid/accelerator.ts';
import type { Stage } from '../schedule.ts';
import type { DemandingProblem } from './settings.ts';
import type { Shaping, Variant } from './shaping.ts';
import type { Findings, Limit, Study, Term } from './study.ts';

export interface Survey extends Findings {
  /** The nominal one. */
  density: Float64Array;
  /** Ratios on the volume, which must not pass 1. */
  budgets: Term[];
}

/** Where all the material must be spent, this share of it will do. */
const NEARLY_ALL = 0.998;

function volumeOf({ value, pullback }: Evaluation<Float64Array, Float64Array>): Term {
  return { value: mean(value), gradient: pullback(value.map(() => 1 / value.length)).slice() };
}

/** For each stage, a function that shapes and analyses a design: if it is to be robust, also eroded and dilated. */
export function surveyor(
  { robust, minimize, volumeFraction, interpolation }: DemandingProblem,
  study: Study,
  shaping: Shaping,
  accelerator?: Accelerator,
): (stage: Stage) => (design: Float64Array) => Survey {
  // The nominal design comes last, so that the fields are its own.
  const flawed: Variant[] = study.monotone ? ['eroded'] : ['eroded', 'dilated'];
  const variants: Variant[] = robust ? [...flawed, 'nominal'] : ['nominal'];
  const analysts = variants.map(() => study.analyst());

  return ({ penalty, beta }) => {
    const maps = variants.map((variant) => shaping.densityMap(beta, variant));
    const toDilated = robust ? shaping.densityMap(beta, 'dilated') : undefined;
    const footing = shaping.footing?.(beta);

    return (design) => {
      const objectives: Term[] = [];
      const limits: Limit[] = footing ? [footing(design)] : [];
      const analyses = maps.map((toDensity, k) => {
        const density = toDensity(design);
        accelerator?.setDensity(density.value, {
          interpolation,
          penalty,
          voidRatio: study.voidRatio,
        });
        const findings = analysts[k](density.value, penalty);
        const byDesign = <Each extends Term>(term: Each): Each => ({
          ...term,
          gradient: shaping.smoothGradient(design, density.pullback(term.gradient)).slice(),
        });
        objectives.push(...findings.objectives.map(byDesign));
        limits.push(...findings.limits.map(byDesign));
        const bulk = findings.bulk && byDesign(findings.bulk);
        return { ...findings, bulk, density: density.value.slice(), volume: volumeOf(density) };
      });
      const nominal = analyses[analyses.length - 1];

      // The volume that counts is the nominal one. The dilated design's derivatives keep specks from being free.
      const steering = toDilated ? volumeOf(toDilated(design)) : nominal.volume;
      const steered = ({ value, gradient }: Term, scale: number, shift = 0): Term => ({
        value: shift + scale * nominal.volume.value,
        gradient: combine([(scale * nominal.volume.value) / (value || 1), gradient]),
      });
      if (minimize === 'volume')
        return { ...nominal, objectives: [steered(steering, 1)], limits, budgets: [] };
      const floor = nominal.bulk
        ? [steered(nominal.bulk, -1 / (NEARLY_ALL * volumeFraction), 2)]
        : [];
      return {
        ...nominal,
        objectives,
        limits,
        budgets: [steered(steering, 1 / volumeFraction), ...floor],
      };
    };
  };
}
