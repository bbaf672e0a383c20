// A pump's numbers and curves.
import { once } from '../../core/memo.ts';
import { partOf } from '../../fem/assembly/unknowns.ts';
import { nodesOn } from '../../fem/elements/space.ts';
import { combine } from '../../linalg/dense.ts';
import { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { plotField } from '../../views/plot.ts';
import { DesignSpace, type Trial } from './design.ts';
import type { LinearPump } from './linear-pump.ts';
import { scalesOf } from './real-units.ts';
import { sceneryOf, type Charged } from './scenery.ts';
import type { PumpProblem } from './schema.ts';
import { spectrumOf, type Response } from './spectrum.ts';

/** So many frequencies to a decade, from the lowest that matters. */
export function frequenciesOf({ reaction }: PumpProblem, perDecade: number): number[] {
  const lowest = reaction.enabled ? -3 : -2;
  const length = (2 - lowest) * perDecade + 1;
  return Array.from({ length }, (_, k) => 10 ** (lowest + k / perDecade));
}

/** On an electrode of one voltage, the linear slip is −¼ Λ ∂ₛ|V − φ|². */
export function linearCharge(pump: LinearPump, voltage: number): Charged {
  const { array, state, electrics, bare } = pump;
  const { real, imaginary } = electrics.potential;
  const potential = [real, imaginary].map((part) => combine([voltage, partOf(state, part)]));
  const energies = new Float64Array(real.space.nodeCount);
  for (const electrode of array.electrodes) {
    const own = voltage * electrode.voltageAt(0)[0];
    for (const node of nodesOn(real.space, electrode.name))
      energies[node] = (bare * ((own - potential[0][node]) ** 2 + potential[1][node] ** 2)) / 4;
  }
  return { potential, energies };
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

/** The most work is done against half the pressure that stalls the pump: 3 L U² / 4H in a period. */
function circuitMetrics(
  problem: PumpProblem,
  pump: LinearPump,
  velocity: number,
): Record<string, number> {
  const { period, height, alternates } = pump.array;
  const [conductance, susceptance] = pump.admittance();
  const work = (3 * (alternates ? 2 : 1) * period * velocity ** 2) / (4 * height);
  const power = 2 * conductance * problem.voltage ** 2;
  return {
    conductance,
    capacitance: susceptance / pump.omega,
    efficiency: power > 0 ? (scalesOf(problem).power * work) / power : 0,
  };
}

export function linearSpectrum(problem: PumpProblem, pump: LinearPump): Response[] {
  return Workspace.lend((workspace) => spectrumOf(workspace, pump, frequenciesOf(problem, 10)));
}

/** `shown` is the ω and the velocity in the picture. A nonlinear curve may be short, and is filled up. */
export function chartOf(
  problem: PumpProblem,
  spectrum: Response[],
  shown: Vector,
  nonlinear?: Vector[],
): Field {
  if (problem.plot === 'impedance')
    return plotField(
      spectrum.map(({ omega, admittance }) => [omega, -Math.log10(Math.hypot(...admittance))]),
      spectrum.map(({ omega, admittance: [a, b] }) => [omega, -Math.atan2(b, a)]),
    );
  const { frequency, velocity } =
    problem.plot === 'real-units' ? scalesOf(problem) : { frequency: 1, velocity: 1 };
  const linear = spectrum.map((each) => [each.omega, problem.voltage ** 2 * each.velocity]);
  const curves = [...(nonlinear ? [nonlinear] : []), linear, [shown]];
  return plotField(
    ...curves.map((curve) =>
      linear.map((_, k) => {
        const [x, y] = curve[Math.min(k, curve.length - 1)];
        return [frequency * x, velocity * y];
      }),
    ),
  );
}

export function describe(
  problem: PumpProblem,
  space: DesignSpace,
  { pump, shares, value }: Trial,
): Omit<Frame, 'iteration' | 'change'> {
  const { voltage, stern } = problem;
  const velocity = -value * voltage ** 2;
  const values = space.valuesOf(shares);
  const named = space.variables.flatMap(({ name }, k) =>
    name ? [[name, values[k]] as const] : [],
  );
  const { profile, ...scenery } = sceneryOf(
    pump.array,
    pump.electrics.potential.real.space,
    linearCharge(pump, voltage),
  );
  return {
    objective: -velocity,
    metrics: {
      ...flowMetrics(problem, velocity, pump.omega),
      ...Object.fromEntries(named),
      ...circuitMetrics(problem, pump, velocity),
    },
    fields: {
      ...scenery,
      ...(space.freeCount === 0 && { profile }),
      design: () => ({ shape: [shares.length, 1], data: shares }),
      plot: once(() => chartOf(problem, linearSpectrum(problem, pump), [pump.omega, velocity])),
    },
    solver: pump.solver,
    warnings:
      voltage > 2 * (1 + stern)
        ? ['The linear model holds only up to a voltage of about 1 + δ. It is scaled here by V₀².']
        : [],
  };
}
