import { formatNumber } from '../../core/numbers.ts';
import { stressModel, vibrationOf } from '../../density/elasticity.ts';
import { interpolationOf } from '../../density/interpolation.ts';
import type { DensityModel } from '../../density/model.ts';
import { combine } from '../../linalg/dense.ts';
import { upperBound, type Constraint, type Response } from '../../optimize/formulation.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { hookesLaw } from '../../physics/stress.ts';
import { limitProbes } from '../../problem/conditions.ts';
import { gridGeometry } from '../../problem/discretization.ts';
import { restingSystem } from '../../problem/large-deformation.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import { loadVector } from '../../problem/structure.ts';
import type { State } from '../../responses/state.ts';
import { baselineOf, describeStage, mostEnergy } from './inspection.ts';
import { measure, type Measures } from './measures.ts';
import type { PositionerProblem } from './schema.ts';
import { Stage } from './stage.ts';

/** A limit counts as met up to this share above it. */
const SLACK = 0.01;

function limitsOn(problem: PositionerProblem, { energy, travels }: Measures): Constraint[] {
  const [most, { stroke, limit }] = [mostEnergy(problem), problem.actuator];
  return [
    {
      ...upperBound('strain energy', energy, most, SLACK),
      failure: `The strain energy is ${formatNumber(energy.value / most, 3)} times its limit.`,
      remedies: ['raise the energy limit', 'keep less solid'],
    },
    ...travels.map((each) => ({
      ...upperBound('input travel', each, limit * stroke, SLACK),
      remedies: ['raise actuator.limit'],
    })),
  ];
}

/** Hu, Ju and Zhu: step the inputs round their range, measure the area that the output encloses, take a step of MMA, and adapt the void's rubber. */
export function stageModel(problem: PositionerProblem, { workspace }: RunContext): DensityModel {
  requireRoomToFactor(problem.domain, 2, problem.analysis === 'linear' ? 1.8 : 2.8);
  const stage = new Stage(problem, workspace);
  const [mesh, baseline] = [gridGeometry(problem, workspace), baselineOf(stage)];
  const { fixed } = stage.ports;
  const interpolate = interpolationOf(problem);
  const atRest = restingSystem(workspace, stage.solid);
  const vibrate = vibrationOf(problem, mesh, atRest, fixed);
  const stuck = `The stage has no workspace in the ${problem.configuration} configuration. Choose the other one, or move the ports.`;

  return {
    cells: mesh.cells,
    solver: stage.body.solver,
    probes: limitProbes(problem, mesh).map((probe) => loadVector([probe], fixed)),
    stress: stressModel(mesh, { ...hookesLaw(problem.material, 2), large: !stage.linear }),
    pathDependent: true,
    expectsSymmetry: true,
    advance: () => stage.adaptRubber(),
    solve(density, penalty) {
      const stiffness = interpolate(density, penalty);
      stage.solve(stiffness.value);
      const measures = measure(stage);
      const { area } = measures;
      const byDensity = <Each extends Response>(response: Each): Each => ({
        ...response,
        gradient: stiffness.pullback(response.gradient).slice(),
      });
      const state: State = {
        cases: stage.states,
        series: true,
        workOf: () => 0,
        pullback(seeds) {
          const gradient = new Float64Array(density.length);
          seeds.forEach(
            (seed, step) => seed?.probe && stage.addDerivatives(gradient, step, seed.probe),
          );
          return stiffness.pullback(gradient).slice();
        },
      };
      return {
        state,
        objectives: () => [
          byDensity({ value: -area.value, gradient: combine([-1, area.gradient]) }),
        ],
        constraints: () => limitsOn(problem, measures).map(byDensity),
        period() {
          atRest.factor(stiffness.value);
          return vibrate(density, penalty, stiffness);
        },
        describe: () => describeStage(stage, baseline, measures),
        fault: () => (area.value < 1e-3 * problem.actuator.stroke ** 2 ? stuck : undefined),
      };
    },
  };
}
