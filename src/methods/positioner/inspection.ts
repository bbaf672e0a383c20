// A solved stage, in numbers and fields.
import { designBounds, startingDesign } from '../../density/start.ts';
import { simp } from '../../design/interpolation.ts';
import type { Vector } from '../../mesh/grid.ts';
import { plus, times } from '../../mesh/vectors.ts';
import type { Frame } from '../../optimize/frame.ts';
import { displacementField, stressField, traceLoadPath } from '../../problem/large-deformation.ts';
import { plotField } from '../../views/plot.ts';
import { POSES } from './kinematics.ts';
import { areaOfReach, orientationOf, outputOf, unloadedReach, type Measures } from './measures.ts';
import type { PositionerProblem } from './schema.ts';
import { CORNERS, type Stage } from './stage.ts';

/** The even grey that designs are compared with, by linear theory. */
export interface Baseline {
  reach: Vector[];
  unloadedArea: number;
}

export function baselineOf(stage: Stage): Baseline {
  const { problem, passive } = stage;
  const even = startingDesign(
    { ...problem, initial: { noise: 0, seed: 0 } },
    designBounds(passive),
  );
  stage.solveLinearly(
    simp(passive.length, problem.penalty, problem.material.voidRatio)(even).value,
  );
  return {
    reach: stage.pushed.map((state) => outputOf(stage, state)),
    unloadedArea: Math.abs(areaOfReach(unloadedReach(stage))),
  };
}

/** Σ₀. Each of two blocked actuators holds ½ k s², and Σ is twice an energy. */
export function mostEnergy({ energyLimit, actuator }: PositionerProblem): number {
  return energyLimit * 2 * actuator.stiffness * actuator.stroke ** 2;
}

function fieldsOf(stage: Stage, baseline: Baseline): Frame['fields'] {
  const { problem, solid, ports, path, states, linear, body } = stage;
  const { domain, actuator } = problem;
  const [squeeze, slide] = CORNERS;
  const closed = (place: (shares: Vector, step: number) => Vector): Vector[] => {
    const points = path.map(place);
    return [...points, points[0]];
  };
  const [first, second] = baseline.reach;
  return {
    displacement: () =>
      displacementField(
        domain,
        ...(linear ? [squeeze, slide] : [squeeze]).map((shares) => stage.stateAt(shares)),
      ),
    ...(!linear && {
      linearDisplacement: () => displacementField(domain, stage.linearState(squeeze)),
      path: () =>
        displacementField(
          domain,
          ...traceLoadPath(body.workspace, solid, ports.loadAt(squeeze)).states,
        ),
    }),
    stress: () => stressField(problem, solid, states[0]),
    poses: () => displacementField(domain, ...POSES.map((shares) => stage.stateAt(shares))),
    reach: () =>
      plotField(
        POSES.map((shares) => times(shares, actuator.stroke)),
        POSES.map((shares) => outputOf(stage, stage.stateAt(shares))),
      ),
    plot: () =>
      plotField(
        closed((_, step) => outputOf(stage, states[step])),
        closed(([a, b]) => plus(times(first, a), second, b)),
        ...(linear ? [] : [closed((shares) => outputOf(stage, stage.linearState(shares)))]),
      ),
  };
}

export function describeStage(
  stage: Stage,
  baseline: Baseline,
  { area, energy, travels }: Measures,
): Pick<Frame, 'metrics' | 'fields'> {
  const { problem } = stage;
  const reach = unloadedReach(stage);
  const unloadedArea = orientationOf(problem) * areaOfReach(reach);
  return {
    metrics: {
      area: area.value,
      unloadedArea,
      areaGain: unloadedArea / baseline.unloadedArea || 0,
      amplification: (reach[0][1] - reach[1][1]) / (2 * problem.actuator.stroke),
      energy: energy.value,
      inputTravel: Math.max(...travels.map(({ value }) => value)),
    },
    fields: fieldsOf(stage, baseline),
  };
}
