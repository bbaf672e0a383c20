import type { Differentiable } from '../../core/operation.ts';
import type { SurfaceSpace } from '../../fem/elements/surface-space.ts';
import type { Field } from '../../mesh/field.ts';
import type { SurfaceMesh } from '../../mesh/surface-mesh.ts';

/** The solution for one pattern. Its fields outlive the next one's, but its pullback does not. */
export interface Response extends Differentiable<Float64Array, number> {
  fields: Record<string, () => Field>;
  /** Why this pattern is of no use. */
  fault?: string;
}

/** What each of the three problems brings to the loop. */
export interface SurfacePhysics {
  surface: SurfaceMesh;
  elements: SurfaceSpace;
  /** Nodes that are always part of the structure. */
  pads?: number[];
  warnings?: string[];
  solver: { readonly name: string };
  /** From γ̄ at the surface's nodes, which is 0 in the structure, to the value that is minimized. */
  respond(open: Float64Array): Response;
}

export const nodal = (data: Float64Array): Field => ({ shape: [data.length], data });

/** The field `section`: a sheet of rows of x, y, z and a value, as triangles with three rows each. */
export function sectionField(rows: number[][][]): Field {
  const corners = rows.slice(1).flatMap((row, j) =>
    row.slice(1).flatMap((_, i) => {
      const [a, b, c, d] = [rows[j][i], rows[j][i + 1], row[i + 1], row[i]];
      return [a, b, c, a, c, d];
    }),
  );
  return { shape: [corners.length, 4], data: Float64Array.from(corners.flat()) };
}
