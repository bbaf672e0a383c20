import type { CellKernel } from '../../fem/assembly/solid.ts';
import type { MatrixKind } from '../../linalg/direct-solver.ts';

export const TANGENTS = { simple: 'Simple', symmetrized: 'Symmetrized', consistent: 'Consistent' };

export type Tangent = keyof typeof TANGENTS;

/** The simple tangent is the linear stiffness, turned, so it cannot lose its definiteness. */
export const KINDS: Record<Tangent, MatrixKind> = {
  simple: 'definite',
  symmetrized: 'indefinite',
  consistent: 'unsymmetric',
};

/** An element's kernel with its consistent tangent, or with its simple one. The force is the same. */
export type Element = (consistent: boolean) => CellKernel;

export function kernelOf(element: Element, tangent: Tangent): CellKernel {
  const kernel = element(tangent !== 'simple');
  if (tangent !== 'symmetrized') return kernel;
  return (cell, displacement, force, matrix) => {
    const energy = kernel(cell, displacement, force, matrix);
    const order = Math.sqrt(matrix?.length ?? 0);
    for (let b = 0; matrix && b < order; b++)
      for (let a = 0; a < b; a++)
        matrix[b * order + a] = matrix[a * order + b] =
          (matrix[b * order + a] + matrix[a * order + b]) / 2;
    return energy;
  };
}
