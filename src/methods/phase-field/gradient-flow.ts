import { clamp, largestSize } from '../../core/numbers.ts';
import { difference } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { resample, tableOf, type Field } from '../../mesh/field.ts';
import { cellShape } from '../../mesh/grid.ts';
import type { Frame, RunContext } from '../../optimize/frame.ts';
import { outcomeOf } from '../../optimize/stopping.ts';
import { patchOf } from '../../problem/patch.ts';
import { alphaStepper } from './alpha-stepper.ts';
import { Energy, type Phase } from './energy.ts';
import { describe, meansOf } from './frame.ts';
import { SOLID_WELL, VOID_WELL } from './potentials.ts';
import { quickStepper } from './quick-stepper.ts';
import type { PhaseFieldProblem } from './schema.ts';
import { startingField } from './start.ts';

/** The least degree whose splines have a Laplacian across their spans. */
const DEGREE = 2;

/** Eqs. 113 to 118 and 123: γ_E sets the elastic energy of a field level with the rest. Returns it. */
export function weigh(problem: PhaseFieldProblem, energy: Energy, phase: Phase, kappa = 1): number {
  const squared = problem.meshLength ** 2;
  const balance = (phase.bulk + squared * phase.interface) / phase.elastic;
  const bulk = 1 / (problem.interfaceWeight * squared);
  energy.weights.bulk = bulk / kappa ** 2;
  energy.weights.elastic = (problem.elasticWeight * balance * bulk) / kappa;
  return balance;
}

const TOO_SHARP =
  'The interface is thinner than these cells can draw, and sticks to them. Raise its weight or the resolution.';

/**
 * Dedè, Borden and Hughes: ρ flows down its energy as in Cahn and Hilliard's equation, which conserves its
 * mass, until it is steady. With a continuation it does so twice. The stiffest design on the way is kept.
 */
export function* flowPhases(
  problem: PhaseFieldProblem,
  { workspace, start }: RunContext,
): Generator<Frame, void> {
  const { domain, continuation, time: clock, stop } = problem;
  const energy = new Energy(problem, patchOf(problem, DEGREE), workspace);
  const advance =
    clock.stepper === 'quick'
      ? quickStepper(energy, workspace)
      : alphaStepper(energy, workspace, clock.tolerance);
  const side = Math.max(...energy.patch.lengths.map((length, axis) => length / domain.cells[axis]));
  const width = Math.sqrt(problem.interfaceWeight) * problem.meshLength;
  const warnings = width < 0.6 * side ? [TOO_SHARP] : [];
  // The weights are those of a fresh run, whatever the start.
  const fresh = energy.phaseOf(startingField(problem, energy));
  let phase = start ? energy.phaseOf(startingField(problem, energy, start)) : fresh;
  let best = { phase, time: 0 };
  // What earlier levels have left of the energy.
  let left = 1;
  let iteration = 0;
  const levels = continuation.kappa > 1 && !start ? [continuation.kappa, 1] : [1];

  for (const kappa of levels) {
    const first = kappa === levels[0] ? fresh : phase;
    const balance = weigh(problem, energy, first, kappa);
    const profile: number[][] = [];

    for (let time = 0; time < clock.end;) {
      const before = phase;
      // The first frame is the start.
      if (iteration > 0) {
        const next = advance(phase, clock.end - time, time === 0);
        [phase, time] = [next.phase, next.step === clock.end - time ? clock.end : time + next.step];
      }
      // Eq. 125.
      if (phase.elastic < best.phase.elastic) best = { phase, time };

      const frame = describe(problem, energy, phase);
      const { elasticEnergy, bulkEnergy, interfaceEnergy } = frame.metrics;
      const energies = [frame.objective, elasticEnergy, bulkEnergy, interfaceEnergy];
      if (time > 0)
        profile.push([Math.log10(time), ...energies.map((value) => value / energy.total(first))]);
      const converged = time >= clock.end && kappa === 1;
      const outcome = outcomeOf(stop, ++iteration, { converged });
      const stiffest = best.phase.field;
      yield {
        ...frame,
        iteration,
        change: largestSize(difference(phase.field, before.field)),
        metrics: {
          ...frame.metrics,
          time,
          kappa,
          balance,
          drop: 100 * (1 - (left * frame.objective) / energy.total(first)),
          elasticDrop: 100 * (1 - phase.elastic / fresh.elastic),
          bestElasticDrop: 100 * (1 - best.phase.elastic / fresh.elastic),
          bestTime: best.time,
        },
        fields: {
          ...frame.fields,
          stiffest: () => ({ shape: cellShape(domain), data: meansOf(energy, stiffest) }),
          ...(time > 0 && { profile: () => tableOf(profile) }),
        },
        warnings,
        outcome,
      };
      if (outcome) return;
    }
    left *= energy.total(phase) / energy.total(first);
  }
}

/** Without its control values, a density stands for them. */
export function analysePhases(
  problem: PhaseFieldProblem,
  density: Field<ArrayLike<number>>,
  workspace: Workspace,
  design = density,
): Frame {
  const shape = cellShape(problem.domain);
  const energy = new Energy(problem, patchOf(problem, DEGREE), workspace);
  weigh(problem, energy, energy.phaseOf(startingField(problem, energy)));
  const wells = (value: number): number =>
    design === density ? clamp(value, VOID_WELL, SOLID_WELL) : value;
  const frame = describe(problem, energy, energy.phaseOf(resample(design, shape).map(wells)));
  const given = (): Field => ({ shape, data: resample(density, shape) });
  const fields = { ...frame.fields, density: given, stiffest: given };
  return { ...frame, fields, iteration: 1, change: 0, warnings: [] };
}
