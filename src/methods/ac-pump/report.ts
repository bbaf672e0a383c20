// A pump's numbers and curves.
import { once } from '../../core/memo.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import type { DesignSpace, Trial } from './design.ts';
import type { LinearPump } from './linear-pump.ts';
import { scalesOf } from './real-units.ts';
import { sceneryOf } from './scenery.ts';
import type { PumpProblem } from './schema.ts';
import { spectrumOf } from './spectrum.ts';

/** So many frequencies to a decade, from the lowest that matters. */
export function frequenciesOf({ reaction }: PumpProblem, perDecade: number): number[] {
  const lowest = reaction.enabled ? -3 : -2;
  const length = (2 - lowest) * perDecade + 1;
  return Array.from({ length }, (_, k) => 10 ** (lowest + k / perDecade));
}

export function flowMetrics(
  problem: PumpProblem,
  velocity: number,
  omega: number,
): Record<string, number> {
  const scales = scalesOf(problem);
  return {
    velocity,
    frequency: omega,
    flowRate: (velocity * problem.height) / 2,
    realVelocity: scales.velocity * velocity,
    realFrequency: scales.frequency * omega,
  };
}

/**
 * The field `plot`, for the ω and the velocity in the picture. The linear spectrum is found when it is
 * first drawn. A nonlinear curve may be short, and is filled up.
 */
export function chartOf(
  problem: PumpProblem,
  pump: LinearPump,
): (shown: Vector, nonlinear?: Vector[]) => Field {
  const spectrum = once(() =>
    Workspace.lend((workspace) => spectrumOf(workspace, pump, frequenciesOf(problem, 10))),
  );
  const units = problem.plot === 'real-units' ? scalesOf(problem) : { frequency: 1, velocity: 1 };
  return (shown, nonlinear) => {
    if (problem.plot === 'impedance')
      return plotField(
        spectrum().map(({ omega, admittance }) => [omega, -Math.log10(Math.hypot(...admittance))]),
        spectrum().map(({ omega, admittance: [a, b] }) => [omega, -Math.atan2(b, a)]),
      );
    const linear = spectrum().map((each) => [each.omega, problem.voltage ** 2 * each.velocity]);
    const curves = [...(nonlinear ? [nonlinear] : []), linear, [shown]].map((curve) =>
      linear.map((_, k) => {
        const [x, y] = curve[Math.min(k, curve.length - 1)];
        return [units.frequency * x, units.velocity * y];
      }),
    );
    return plotField(...curves);
  };
}

export function describe(
  problem: PumpProblem,
  space: DesignSpace,
  { pump, shares, value }: Trial,
): Omit<Frame, 'iteration' | 'change'> {
  const { voltage, stern, height } = problem;
  const velocity = -value * voltage ** 2;
  const metrics = flowMetrics(problem, velocity, pump.omega);
  const values = space.valuesOf(shares);
  space.variables.forEach(({ name }, k) => name && (metrics[name] = values[k]));

  // The most work is done against half the pressure that stalls the pump: 3 L U² / 4H in a period.
  const { period, alternates } = pump.array;
  const [conductance, susceptance] = pump.admittance();
  const work = (3 * (alternates ? 2 : 1) * period * velocity ** 2) / (4 * height);
  const power = 2 * conductance * voltage ** 2;
  const efficiency = power > 0 ? (scalesOf(problem).power * work) / power : 0;

  const { profile, ...scenery } = sceneryOf(pump, pump.charged(voltage));
  const chart = chartOf(problem, pump);
  return {
    objective: -velocity,
    metrics: { ...metrics, conductance, capacitance: susceptance / pump.omega, efficiency },
    fields: {
      ...scenery,
      ...(space.freeCount === 0 && { profile }),
      design: () => ({ shape: [shares.length, 1], data: shares }),
      plot: () => chart([pump.omega, velocity]),
    },
    solver: pump.solver,
    warnings:
      voltage > 2 * (1 + stern)
        ? ['The linear model holds only up to a voltage of about 1 + δ. It is scaled here by V₀².']
        : [],
  };
}
