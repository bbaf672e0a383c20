import type { Differentiable, Operation } from '../core/operation.ts';
import { INTERPOLATIONS } from '../design/interpolation.ts';
import type { RunContext } from '../optimize/frame.ts';
import type { Written } from './settings.ts';

/** From the density to each cell's share of the solid's stiffness or conductivity, at any penalty. */
export type Interpolation = (density: Float64Array, penalty: number) => Differentiable;

/** By the problem's own law. An accelerator applies that law itself, so it is told of each density. */
export function interpolationOf(
  problem: Pick<Written, 'interpolation'> & { material: { voidRatio: number } },
  { accelerator }: Pick<RunContext, 'accelerator'> = {},
): Interpolation {
  const { interpolation = 'simp', material } = problem;
  const { voidRatio } = material;
  let law: { penalty: number; apply: Operation } | undefined;
  return (density, penalty) => {
    if (law?.penalty !== penalty)
      law = { penalty, apply: INTERPOLATIONS[interpolation](density.length, penalty, voidRatio) };
    accelerator?.setDensity(density, { interpolation, penalty, voidRatio });
    return law.apply(density);
  };
}
