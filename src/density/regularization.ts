import { chain, identity, type Operation } from '../core/operation.ts';
import { densityFilter, sensitivityFilter, type GradientSmoother } from '../design/filters.ts';
import { holdKept, type KeptCells } from '../design/kept.ts';
import { coneConvolution } from '../design/stencil.ts';
import type { Workspace } from '../linalg/workspace.ts';
import type { DensityProblem } from './schema.ts';

/** A filter acts either on the way to the density or on the gradient's way back. */
export interface Regularization {
  toDensity: Operation;
  smoothGradient: GradientSmoother;
}

export function regularize(
  workspace: Workspace,
  { domain, filter }: DensityProblem,
  kept: KeptCells,
): Regularization {
  const average = densityFilter(coneConvolution(workspace, domain, filter.radius), kept.length);
  if (filter.type === 'sensitivity') {
    return { toDensity: identity, smoothGradient: sensitivityFilter(average, kept.length) };
  }
  return { toDensity: chain(average, holdKept(kept)), smoothGradient: (_, gradient) => gradient };
}
