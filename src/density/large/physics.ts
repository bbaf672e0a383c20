import { dot, formatNumber } from '../../core/numbers.ts';
import { linearized, type Solid } from '../../fem/assembly/solid.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import { combine } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { upperBound } from '../../optimize/formulation.ts';
import type { Frame } from '../../optimize/frame.ts';
import { hookesLaw } from '../../physics/stress.ts';
import { gridGeometry } from '../../problem/discretization.ts';
import { displacementField, restingSystem, stressField } from '../../problem/large-deformation.ts';
import type { State } from '../../responses/state.ts';
import { stressModel, vibrationOf } from '../elasticity.ts';
import { interpolationOf } from '../interpolation.ts';
import type { Physics, Solution } from '../model.ts';
import { totalForce, type Loading } from './loading.ts';
import { LargeResponse, type Analysis } from './response.ts';
import type { LargeProblem } from './schema.ts';

/** What a method with large displacements brings. */
export interface LargeModel {
  loading: Loading;
  /** With its true tangent. Its one term's scales are the design. */
  solid: Solid;
  analysis: Analysis;
  /** The most that the load may travel. */
  inputLimit?: number;
  leastDesign?: number;
  /** Unless they are those of a plane grid. */
  fields?(state: Float64Array): Frame['fields'];
  /** Called after each iteration. */
  advance?(): void;
  /** What it adds to each frame. */
  describe?(frame: Frame): Frame;
}

export interface LargePhysics extends Physics {
  response: LargeResponse;
  /** `value` is the objective's, which takes no adjoint. */
  solve(density: Float64Array, penalty: number): Solution & { value: number };
}

/** By linear theory, a load may travel so many times the domain's longer side before it is eased. */
const MOST_TRAVEL = 1.2;

function linearAnalysis(workspace: Workspace, { solid, analysis }: LargeModel): Analysis {
  const [{ kernel, scales }] = solid.terms;
  const terms = [{ kernel: linearized(kernel, 4 * solid.components), scales }];
  const body = new Equilibrium(workspace, { ...solid, terms, kind: 'indefinite' });
  return { body, settings: SOLID_NEWTON, weights: analysis.weights };
}

/** The end compliance, or minus the output's travel, of the equilibrium in the deformed shape. */
export function largePhysics(
  problem: LargeProblem,
  workspace: Workspace,
  model: LargeModel,
): LargePhysics {
  const { domain, material, output } = problem;
  const { solid, loading, inputLimit } = model;
  const { load, probe, fixed } = loading;
  const force = totalForce(problem);
  const linear = problem.analysis === 'linear';
  const analysis = linear ? linearAnalysis(workspace, model) : model.analysis;
  const mostWork = linear ? Infinity : MOST_TRAVEL * force * Math.max(...domain.size);
  const response = new LargeResponse(analysis, load, mostWork);
  const [mesh, interpolate] = [gridGeometry(problem, workspace), interpolationOf(problem)];
  const atRest = restingSystem(workspace, solid);
  const vibrate = vibrationOf(problem, mesh, atRest, fixed);

  function fault(): string | undefined {
    if (response.share < 1)
      return `This design carries only ${formatNumber(100 * response.share, 2)} % of the load, and its numbers are for that. Lower the load, or allow more material.`;
    return response.balanced
      ? undefined
      : 'The last design is only near equilibrium, since some weak cells buckle. Allow more iterations, or lower the load.';
  }

  return {
    cells: mesh.cells,
    solver: analysis.body.solver,
    response,
    leastDesign: model.leastDesign,
    probes: loading.probes,
    stress: stressModel(mesh, { ...hookesLaw(material, 2), large: !linear }),
    monotone: !output,
    pathDependent: true,
    admits: (density, penalty) => linear || response.follows(interpolate(density, penalty).value),
    solve(density, penalty) {
      const stiffness = interpolate(density, penalty);
      response.solve(stiffness.value);
      const [value, work] = [response.measure(probe), dot(load, response.state)];
      const byDensity = (gradient: Float64Array): Float64Array =>
        stiffness.pullback(gradient).slice();
      // One factorization serves both adjoints.
      let known: Float64Array[] | undefined;
      const derivatives = (): Float64Array[] =>
        (known ??= response.derivatives(probe, inputLimit ? [load] : []));
      const state: State = {
        cases: [response.state],
        workOf: () => work,
        pullback: ([seed]) => byDensity(response.endDerivatives(seed?.probe ?? load)),
      };
      return {
        value,
        state,
        objectives: () => [{ value, gradient: byDensity(derivatives()[0]) }],
        constraints() {
          if (!inputLimit) return [];
          const input = {
            value: work / force,
            gradient: combine([1 / force, byDensity(derivatives()[1])]),
          };
          return [
            {
              ...upperBound('input travel', input, inputLimit),
              remedies: ['raise the input limit'],
            },
          ];
        },
        period() {
          atRest.factor(stiffness.value);
          return vibrate(density, penalty, stiffness);
        },
        fault,
        describe: () => ({
          metrics: {
            ...(output && { outputDisplacement: -value }),
            inputTravel: work / force,
            loadShare: response.share,
          },
          fields: model.fields?.(response.state) ?? {
            displacement: () => displacementField(domain, response.state),
            stress: () => stressField(problem, analysis.body.solid, response.state),
          },
        }),
      };
    },
  };
}
