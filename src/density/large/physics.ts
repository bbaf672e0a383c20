import { dot, formatNumber } from '../../core/numbers.ts';
import { Equilibrium } from '../../fem/solve/equilibrium.ts';
import { SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import { linearized, type Solid } from '../../fem/assembly/solid.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { atMost } from '../../optimize/constraint-check.ts';
import { displacementField, stressField } from '../../problem/large-deformation.ts';
import type { Frame } from '../../optimize/frame.ts';
import { LIMIT_TOLERANCE } from '../loop.ts';
import type { Physics } from '../physics.ts';
import { totalForce, type Loading } from './loading.ts';
import { LargeResponse, type Analysis } from './response.ts';
import type { LargeProblem } from './schema.ts';

/** What a method with large displacements brings. */
export interface LargeModel {
  loading: Loading;
  /** With its true tangent. Its one layer's scales are the design. */
  solid: Solid;
  analysis: Analysis;
  /** The most that the load may travel. */
  inputLimit?: number;
  leastDesign?: number;
  /** Unless they are those of a plane grid. */
  fields?(state: Float64Array): Record<string, () => Field>;
  /** What it adds to each frame. */
  describe?(frame: Frame): Frame;
}

export interface LargePhysics extends Physics {
  response: LargeResponse;
}

/** By linear theory, a load may travel so many times the domain's longer side before it is eased. */
const MOST_TRAVEL = 1.2;

function linearAnalysis(workspace: Workspace, { solid, analysis }: LargeModel): Analysis {
  const [{ kernel, scales }] = solid.layers;
  const layers = [{ kernel: linearized(kernel, 4 * solid.components), scales }];
  const body = new Equilibrium(workspace, { ...solid, layers, kind: 'indefinite' });
  return { body, settings: SOLID_NEWTON, weights: analysis.weights };
}

/** The end compliance, or minus the output's travel, of the equilibrium in the deformed shape. */
export function largePhysics(
  problem: LargeProblem,
  workspace: Workspace,
  model: LargeModel,
): LargePhysics {
  const { domain, material, output } = problem;
  const { passive, load, probe } = model.loading;
  const force = totalForce(problem);
  const linear = problem.analysis === 'linear';
  const analysis = linear ? linearAnalysis(workspace, model) : model.analysis;
  const mostWork = linear ? Infinity : MOST_TRAVEL * force * Math.max(...domain.size);
  const response = new LargeResponse(analysis, load, mostWork);
  const { inputLimit } = model;
  const travel = (): number => dot(load, response.state) / force;
  let derivatives: Float64Array[] | undefined;
  const differentiate = (): Float64Array[] =>
    (derivatives ??= response.derivatives(probe, ...(inputLimit ? [load] : [])));

  return {
    passive,
    response,
    voidRatio: material.voidRatio,
    unit: 1,
    leastDesign: model.leastDesign,
    system: analysis.body.solver,
    objective(scales) {
      response.solve(scales);
      derivatives = undefined;
      const pullback = (weight: number): Float64Array =>
        differentiate()[0].map((derivative) => weight * derivative);
      return { value: response.measure(probe), pullback };
    },
    bears: linear ? undefined : (scales) => response.follows(scales),
    limits() {
      if (!inputLimit) return [];
      const gradient = differentiate()[1].map((derivative) => derivative / (force * inputLimit));
      return [{ value: travel() / inputLimit - 1, gradient }];
    },
    constraints: () =>
      inputLimit ? [atMost('input travel', travel(), inputLimit, LIMIT_TOLERANCE)] : [],
    fault() {
      if (response.share < 1)
        return `This design carries only ${formatNumber(100 * response.share, 2)} % of the load, and its numbers are for that. Lower the load, or allow more material.`;
      if (!response.balanced)
        return 'The last design is only near equilibrium, since some weak cells buckle. Allow more iterations, or lower the load.';
      if (inputLimit && travel() > inputLimit * (1 + LIMIT_TOLERANCE))
        return `The input travels ${formatNumber(travel(), 3)}, which is over its limit. Raise the limit, or allow more material or iterations.`;
      return undefined;
    },
    fields: () =>
      model.fields?.(response.state) ?? {
        displacement: () => displacementField(domain, response.state),
        stress: () => stressField(problem, analysis.body.solid, response.state),
      },
    metrics: (objective) => ({
      ...(output && { outputDisplacement: -objective }),
      inputTravel: travel(),
      loadShare: response.share,
    }),
  };
}
