import { clamp } from '../core/numbers.ts';
import type { Operation } from '../core/operation.ts';
import type { SurfaceSpace } from '../fem/elements/surface-space.ts';
import { cellSystem } from '../fem/solve/cell-system.ts';
import type { Workspace } from '../linalg/workspace.ts';

/**
 * The Helmholtz filter posed on a surface: (r² Kₛ + Mₛ) x̃ = Mₛ x, where Mₛ holds the nodes' areas. It
 * keeps ∫ x, and spreads along the surface alone, so sheets that cross do not feel each other.
 */
export function surfaceFilter(
  workspace: Workspace,
  { connectivity, cellMatrices }: SurfaceSpace,
  areas: Float64Array,
  radius: number,
): Operation {
  const system = cellSystem(workspace, connectivity, 1, cellMatrices(radius ** 2, 1), {});
  system.factor(new Float64Array(system.cellCount).fill(1));
  const [value, gradient] = [areas.slice(), areas.slice()];

  function pullback(outputGradient: Float64Array): Float64Array {
    system.solve(outputGradient, gradient);
    for (let node = 0; node < areas.length; node++) gradient[node] *= areas[node];
    return gradient;
  }

  return (design) => {
    for (let node = 0; node < areas.length; node++) value[node] = areas[node] * design[node];
    system.solve(value, value);
    // Blunt triangles can overshoot by a hair.
    for (let node = 0; node < areas.length; node++) value[node] = clamp(value[node], 0, 1);
    return { value, pullback };
  };
}
