import { chain, identity, type Operation } from '../core/operation.ts';
import { densityFilter, sensitivityFilter, type GradientSmoother } from '../design/filters.ts';
import { helmholtzConvolution } from '../design/helmholtz.ts';
import { holdPassive, type PassiveCells } from '../design/passive.ts';
import { tanhProjection } from '../design/projection.ts';
import { coneConvolution, gaussianConvolution, periodicConvolution } from '../design/stencil.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { filtersDensity, type DensityProblem } from './schema.ts';

/** A filter acts either on the way to the density or on the gradient's way back. */
export interface Regularization {
  /** From the design to the density, with a projection if β is given, at the problem's threshold or another. */
  densityMap(beta?: number, eta?: number): Operation;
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

/** `mirror` ties cells together, and `mould` acts between the filter and the projection. */
export function regularize(
  workspace: Workspace,
  problem: Pick<DensityProblem, 'domain' | 'filter'> & Partial<Pick<DensityProblem, 'projection'>>,
  passive: PassiveCells,
  mirror = identity,
  mould = identity,
): Regularization {
  const { domain, filter, projection } = problem;
  const tied = mirror === identity ? identity : chain(mirror, holdPassive(passive));
  if (filter.type === 'none') return { densityMap: () => tied, smoothGradient: unsmoothed };

  const convolution = filter.periodic ? periodicConvolution : CONVOLUTIONS[filter.type];
  const blur = densityFilter(convolution(workspace, domain, filter.radius), passive.length);
  // A filter treats the end bays unlike the others, so cells are tied once more after it.
  const average = chain(chain(mirror, blur), mirror);
  if (filter.type === 'helmholtz-gradient')
    return { densityMap: () => tied, smoothGradient: (_, gradient) => average(gradient).value };
  if (!filtersDensity(problem)) {
    return { densityMap: () => tied, smoothGradient: sensitivityFilter(average, passive.length) };
  }
  return {
    densityMap(beta, eta = projection?.eta ?? 0.5) {
      const sharpen = beta === undefined ? identity : tanhProjection(passive.length, beta, eta);
      return chain(chain(chain(average, mould), sharpen), holdPassive(passive));
    },
    smoothGradient: unsmoothed,
  };
}
