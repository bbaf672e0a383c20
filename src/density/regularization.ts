import { chain, identity, type Operation } from '../core/operation.ts';
import { densityFilter, sensitivityFilter, type GradientSmoother } from '../design/filters.ts';
import { helmholtzConvolution } from '../design/helmholtz.ts';
import { holdKept, type KeptCells } from '../design/kept.ts';
import { tanhProjection } from '../design/projection.ts';
import { coneConvolution, gaussianConvolution, periodicConvolution } from '../design/stencil.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { filtersDensity, type DensityProblem } from './schema.ts';

/** A filter acts either on the way to the density or on the gradient's way back. */
export interface Regularization {
  /** From the design to the density, with a projection if β is given. */
  densityMap(beta?: number): Operation;
  smoothGradient: GradientSmoother;
}

const CONVOLUTIONS = {
  sensitivity: coneConvolution,
  density: coneConvolution,
  gaussian: gaussianConvolution,
  helmholtz: helmholtzConvolution,
  'helmholtz-sensitivity': helmholtzConvolution,
  'helmholtz-gradient': helmholtzConvolution,
};

const unsmoothed: GradientSmoother = (_, gradient) => gradient;

export function regularize(
  workspace: Workspace,
  problem: Pick<DensityProblem, 'domain' | 'filter'> & Partial<Pick<DensityProblem, 'projection'>>,
  kept: KeptCells,
  mirror = identity,
): Regularization {
  const { domain, filter, projection } = problem;
  if (filter.type === 'none') return { densityMap: () => identity, smoothGradient: unsmoothed };

  const convolution = filter.periodic ? periodicConvolution : CONVOLUTIONS[filter.type];
  const blur = densityFilter(convolution(workspace, domain, filter.radius), kept.length);
  const average = chain(mirror, blur);
  if (filter.type === 'helmholtz-gradient')
    return { densityMap: () => identity, smoothGradient: (_, gradient) => average(gradient).value };
  if (!filtersDensity(problem)) {
    return { densityMap: () => identity, smoothGradient: sensitivityFilter(average, kept.length) };
  }
  return {
    densityMap(beta) {
      const sharpen =
        beta === undefined ? identity : tanhProjection(kept.length, beta, projection?.eta ?? 0.5);
      return chain(chain(average, sharpen), holdKept(kept));
    },
    smoothGradient: unsmoothed,
  };
}
